import { Decimals } from "../arithmetic/decimals.ts";
import { Doubles } from "../arithmetic/doubles.ts";
import { type Fraction, placesOf, ZERO } from "../arithmetic/fraction.ts";
import type { Arithmetic } from "../arithmetic/real.ts";
import { decimalOperationCost, type WorkBudget } from "../arithmetic/work.ts";
import type { Pausable } from "../common/pausable.ts";
import { tooLarge } from "../common/plan-error.ts";
import { allFlows, type Terms } from "../input/terms.ts";

/** decimal.js takes logarithms to about 1,000 digits, its guard digits included. */
const MAX_DIGITS = 900;
const MAX_TIE_PLACES = 640;

/**
 * A value that equals a half (or zero) to this many places is treated as an exact tie: no finite
 * precision can prove that 0.05 * sqrt(1.21) is 0.055. Near ties come from inputs with many digits
 * and from sums that decay towards a limit, so the number of places grows with both.
 */
export function tiePlaces(terms: Terms, target = ZERO): number {
  const flows = allFlows(terms);
  const rates = [terms, ...terms.rateChanges].map(({ rate }) => ({
    ...rate,
    numerator: rate.numerator * terms.ratesAYear,
  }));
  const growths = flows.map(({ growth }) => growth);
  const inputs = [
    ...[terms.principal, terms.years, terms.inflation, terms.fee, terms.tax, ...rates, ...growths],
    target,
    ...flows.flatMap(({ amount, share = amount, start, end = start }) => [share, start, end]),
    ...terms.rateChanges.map(({ start }) => start),
  ];
  const approximate = ({ numerator, denominator }: Fraction): number =>
    Number(numerator) / Number(denominator);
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
    // Withdrawing everything leaves an exact zero, not a near tie.
    if (part < 100) places += digitsLost([-part]) * perYear * times;
  }
  return Math.min(Math.ceil(places), MAX_TIE_PLACES);
}

/**
 * The precision for another pass, or `undefined` if the last one decided everything except ties. A
 * large undecided error comes from large figures, and needs a few more digits. A small one is most
 * likely a tie, and thousands of rounded periods almost always include one.
 */
function nextDigits(
  terms: Terms,
  { digits, undecidedError }: Arithmetic,
  target?: Fraction,
): number | undefined {
  if (undecidedError === -Infinity) return undefined;
  const ties = tiePlaces(terms, target);
  if (undecidedError < -ties) return undefined;
  if (digits === MAX_DIGITS) throw tooLarge("work");
  const isLargeError = undecidedError > -terms.decimals - 6 && !terms.roundsEachPeriod;
  const places = isLargeError ? terms.decimals + 10 : ties;
  const wanted = undecidedError < MAX_DIGITS ? digits + undecidedError + places + 4 : 2 * digits;
  return Math.min(Math.ceil(wanted), MAX_DIGITS);
}

interface PrecisionOptions {
  /** A figure from outside the plan that the pass compares with. */
  target?: Fraction;
  /** The fraction of the pass that a retry would repeat. Default 1. */
  retryFraction?: () => number;
}

/**
 * Runs `pass` in doubles, then in decimal.js with more and more digits, until every sign and
 * rounding is decided.
 */
export function* withEnoughPrecision<T>(
  terms: Terms,
  work: WorkBudget,
  pass: (math: Arithmetic) => Pausable<T>,
  { target, retryFraction }: PrecisionOptions = {},
): Pausable<T> {
  for (let math: Arithmetic = new Doubles(work); ;) {
    const retryCost = (digits: number): number =>
      math.operations * (retryFraction?.() ?? 1) * decimalOperationCost(digits);
    const steps = pass(math);
    let step = steps.next();
    for (; !step.done; step = steps.next()) {
      // Stop early if the retry would exceed the work limit. Finishing the pass cannot help: it
      // stays undecided, and the estimated cost only grows.
      const isOverBudget = math.undecidedError > -Infinity && !work.canAfford(retryCost(0));
      if (isOverBudget && nextDigits(terms, math, target)) throw tooLarge("work");
      yield;
    }
    const digits = nextDigits(terms, math, target);
    if (!digits) return step.value;
    work.checkAffordable(retryCost(digits));
    math = new Decimals(digits, work);
  }
}
