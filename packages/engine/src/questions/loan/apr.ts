import { formatUnits, powerOfTen } from "../../arithmetic/fraction.ts";
import { compounder } from "../../arithmetic/growth.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import { searchLargest } from "../../arithmetic/search.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import { isRefusal } from "../../common/plan-error.ts";
import type { Terms } from "../../input/terms.ts";
import { withEnoughPrecision } from "../../timeline/precision.ts";
import type { CashFlow } from "./cash-flows.ts";
import { repaymentsAYear } from "./term.ts";
import type { Amortization } from "./types.ts";

const PLACES = 4;
/** Units of the last place in a rate of 100%. */
const HUNDRED_PERCENT = 1_000_000n;
const HIGHEST = powerOfTen(60);

/** The value of the cash flows on the date of the first one, discounted at `i` per period. */
function* presentValue(
  math: Arithmetic,
  cashFlows: CashFlow[],
  i: Real,
  ticksPerPeriod: bigint,
): Pausable<Real> {
  const discount = math.zero.minus(i.dividedBy(i.plus(math.one)));
  const discountOver = compounder(math, discount, ticksPerPeriod);
  let now = (cashFlows.at(-1) as CashFlow).first;
  let value = math.zero;
  for (const { first, count, amount } of [...cashFlows].reverse()) {
    const sum =
      count === 1n ? math.one : discountOver(count * ticksPerPeriod).gain.dividedBy(discount);
    value = value.times(discountOver(now - first).factor).plus(math.ratio(amount).times(sum));
    now = first;
    if (math.work.shouldPause()) yield;
  }
  return value;
}

/** Returns `undefined` at the work limit, so that the schedule is still given, without an APR. */
function* unlessTooMuchWork<T>(find: (work: WorkBudget) => Pausable<T>): Pausable<T | undefined> {
  try {
    return yield* find(new WorkBudget());
  } catch (error) {
    if (isRefusal(error, "work")) return undefined;
    throw error;
  }
}

/** The nominal and the effective APR, formatted. */
export function* aprsOf(
  terms: Terms,
  ticksPerYear: bigint,
  listCashFlows: (work: WorkBudget) => Pausable<CashFlow[]>,
): Pausable<Pick<Amortization, "apr" | "effectiveApr">> {
  const none = { apr: null, effectiveApr: null };
  const perYear = repaymentsAYear(terms);
  const cashFlows = (yield* unlessTooMuchWork(listCashFlows)) ?? [];
  const lendsFirst = (cashFlows[0]?.amount ?? 0n) < 0n;
  if (!lendsFirst || !cashFlows.some(({ amount }) => amount > 0n)) return none;

  // The present value is positive below the APR and negative above it. So the APR is at least k
  // units exactly when the present value at k - 1/2 is 0 or more. The yearly rate is split into
  // `parts`: the repayments per year for the nominal APR, and 1 for the effective APR.
  function* search(parts: bigint, guess: bigint): Pausable<bigint | undefined> {
    const pass = (math: Arithmetic): Pausable<bigint> => {
      function* holds(units: bigint): Pausable<boolean> {
        const boundary = math.ratio(2n * units - 1n, 2n * HUNDRED_PERCENT * parts);
        const i = compounder(math, boundary, perYear)(parts).gain;
        const side = (yield* presentValue(math, cashFlows, i, ticksPerYear / perYear)).sign();
        return units > 0n ? side >= 0 : side > 0;
      }
      return searchLargest(holds, 1n - HUNDRED_PERCENT * parts, HIGHEST, guess);
    };
    const units = yield* unlessTooMuchWork((work) => withEnoughPrecision(terms, work, pass));
    return units === HIGHEST ? undefined : units;
  }
  const nominal = yield* search(
    perYear,
    (terms.rate.numerator * HUNDRED_PERCENT) / (100n * terms.rate.denominator),
  );
  if (nominal === undefined) return none;
  // Only a first guess, so a float will do.
  const grown = (1 + Number(nominal) / Number(HUNDRED_PERCENT * perYear)) ** Number(perYear);
  const guess = (grown - 1) * Number(HUNDRED_PERCENT);
  const effective = guess < HIGHEST ? yield* search(1n, BigInt(Math.round(guess))) : undefined;
  return {
    apr: formatUnits(nominal, PLACES),
    effectiveApr: effective === undefined ? null : formatUnits(effective, PLACES),
  };
}
