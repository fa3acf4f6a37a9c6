import { Decimal } from "decimal.js";

const Exact = Decimal.clone({ defaults: true, precision: 500 });

/** The balance after each year of a plan compounded and paid into annually, one year at a time. */
export function yearEnds({ principal, rate, years, contribution }) {
  let balance = Exact(principal);
  return Array.from({ length: years }, () => {
    balance = balance.plus(balance.times(rate).div(100)).plus(contribution);
    return balance.toFixed(2);
  });
}

export const markupOf = (attributes, children = "") =>
  `<fv-calculator ${Object.entries(attributes)
    .map(([name, value]) => `${name}="${String(value).replaceAll('"', "&quot;")}"`)
    .join(" ")}>${children}</fv-calculator>`;
