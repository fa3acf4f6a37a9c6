import { compare, divideUp, type Fraction, fraction } from "../../arithmetic/fraction.ts";
import { YEARS_LIMIT } from "../../input/rules.ts";
import { allFlows, type Terms } from "../../input/terms.ts";

const isOpen = (end: Fraction | undefined): boolean =>
  !end || compare(end, fraction(YEARS_LIMIT)) >= 0n;

/**
 * The whole year from which no later year pulls the balance further down (or up) than the one before:
 * nothing starts, stops or changes, and no payment grows that way. `undefined` where there is none.
 */
export function steadyFrom(terms: Terms, falling: boolean): bigint | undefined {
  const flows = allFlows(terms);
  const drifts = flows.some(
    ({ amount, growth, end }) => isOpen(end) && amount.top * growth.top * (falling ? -1n : 1n) > 0n,
  );
  if (drifts) return undefined;
  return [...flows, ...terms.rateChanges]
    .map(({ start }) => start)
    .concat(flows.flatMap(({ end }) => (end && !isOpen(end) ? end : [])))
    .map(({ top, bottom }) => divideUp(top, bottom) + 1n)
    .reduce((latest, year) => (year > latest ? year : latest));
}
