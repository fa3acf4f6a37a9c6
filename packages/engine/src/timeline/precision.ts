import { Decimals } from "../arithmetic/decimals.ts";
import { Doubles } from "../arithmetic/doubles.ts";
import { type Fraction, placesOf, ZERO } from "../arithmetic/fraction.ts";
import type { Arithmetic } from "../arithmetic/real.ts";
import { decimalPrice, type Work } from "../arithmetic/work.ts";
import type { Pausable } from "../common/pausable.ts";
import { tooLarge } from "../common/plan-error.ts";
import { allFlows, type Terms } from "../input/terms.ts";

/** decimal.js takes logarithms to about 1,000 digits, its guard digits included. */
const MAX_DIGITS = 900;
const MAX_TIE_PLACES = 640;

/**
 * A value that agrees with a half (or with zero) to this many places is taken to be one: no finite
 * precision can prove that 0.05 * sqrt(1.21) is 0.055. Near misses come from long inputs and from
 * sums that decay towards a limit, so the places grow with both.
 */
export function tiePlaces(terms: Terms, target = ZERO): number {
  const flows = allFlows(terms);
  const rates = [terms, ...terms.rateChanges].map(({ rate }) => ({
    ...rate,
    top: rate.top * terms.ratesAYear,
  }));
  const growths = flows.map(({ growth }) => growth);
  const inputs = [
    ...[terms.principal, terms.years, terms.inflation, terms.fee, terms.tax, ...rates, ...growths],
    target,
    ...flows.flatMap(({ amount, share = amount, start, end = start }) => [share, start, end]),
    ...terms.rateChanges.map(({ start }) => start),
  ];
  const approximate = ({ top, bottom }: Fraction): number => Number(top) / Number(bottom);
  const digitsLost = (percents: number[]): number =>
    -Math.log10(Math.max(1 + Math.min(0, ...percents) / 100, 1e-100));
  const decay =
    digitsLost(rates.map(approximate)) +
    digitsLost(growths.map(approximate)) +
    digitsLost([-approximate(terms.fee)]);
  const years = approximate(terms.years);
  let places = 30 + 3 * Math.max(...inputs.map(placesOf)) + decay * years;
  for (const { share, frequency } of terms.flows) {
    if (!share) continue;
    const [perYear, times] = frequency === "once" ? [1, 1] : [Number(frequency), years];
    const part = approximate(share) / perYear;
    // Taking everything leaves an exact zero, not a near miss.
    if (part < 100) places += digitsLost([-part]) * perYear * times;
  }
  return Math.min(Math.ceil(places), MAX_TIE_PLACES);
}

/**
 * The precision for another pass, or `undefined` where the last one left no doubt but ties. A wide
 * doubt comes from large figures and needs a few more digits; a narrow one is most likely a tie,
 * and among thousands of rounded periods there is bound to be one.
 */
function nextDigits(
  terms: Terms,
  { digits, doubt }: Arithmetic,
  target?: Fraction,
): number | undefined {
  if (doubt === -Infinity) return undefined;
  const ties = tiePlaces(terms, target);
  if (doubt < -ties) return undefined;
  if (digits === MAX_DIGITS) throw tooLarge("work");
  const wide = doubt > -terms.decimals - 6 && !terms.roundsEachPeriod;
  const places = wide ? terms.decimals + 10 : ties;
  const wanted = doubt < MAX_DIGITS ? digits + doubt + places + 4 : 2 * digits;
  return Math.min(Math.ceil(wanted), MAX_DIGITS);
}

interface Hints {
  /** A figure from outside the plan that the pass compares with. */
  target?: Fraction;
  /** How much of the pass has to be done again, if it is in doubt. */
  share?: () => number;
}

/**
 * Runs `pass` in doubles, then in decimal.js with more and more digits, until no decision is in
 * doubt.
 */
export function* settle<T>(
  terms: Terms,
  work: Work,
  pass: (math: Arithmetic) => Pausable<T>,
  { target, share }: Hints = {},
): Pausable<T> {
  for (let math: Arithmetic = new Doubles(work); ;) {
    const again = (digits: number): number =>
      math.operations * (share?.() ?? 1) * decimalPrice(digits);
    const steps = pass(math);
    let step = steps.next();
    for (; !step.done; step = steps.next()) {
      // A doubt stays and the operations only grow, so a next pass that is too dear stays so.
      const isTooDear = math.doubt > -Infinity && !work.affords(again(0));
      if (isTooDear && nextDigits(terms, math, target)) throw tooLarge("work");
      yield;
    }
    const digits = nextDigits(terms, math, target);
    if (!digits) return step.value;
    work.expect(again(digits));
    math = new Decimals(digits, work);
  }
}
