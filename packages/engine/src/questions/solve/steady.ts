import { compare, divideUp, type Fraction, fraction } from "../../arithmetic/fraction.ts";
import { YEARS_LIMIT } from "../../input/rules.ts";
import { allFlows, type Terms } from "../../input/terms.ts";

const neverEnds = (end: Fraction | undefined): boolean =>
  !end || compare(end, fraction(YEARS_LIMIT)) >= 0n;

/**
 * The first whole year after which no year moves the balance towards the target more than the year
 * before did: no flow starts or stops, no rate changes, and no payment grows in that direction.
 * `undefined` if there is none.
 */
export function steadyFrom(terms: Terms, falling: boolean): bigint | undefined {
  const flows = allFlows(terms);
  const growsTowardsTarget = flows.some(
    ({ amount, growth, end }) =>
      neverEnds(end) && amount.numerator * growth.numerator * (falling ? -1n : 1n) > 0n,
  );
  if (growsTowardsTarget) return undefined;
  return [...flows, ...terms.rateChanges]
    .map(({ start }) => start)
    .concat(flows.flatMap(({ end }) => (end && !neverEnds(end) ? end : [])))
    .map(({ numerator, denominator }) => divideUp(numerator, denominator) + 1n)
    .reduce((latest, year) => (year > latest ? year : latest));
}
