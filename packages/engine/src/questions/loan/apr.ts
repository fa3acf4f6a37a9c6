import { formatUnits, fraction, powerOfTen, roundToUnits } from "../../arithmetic/fraction.ts";
import { compounder } from "../../arithmetic/growth.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import { searchLargest } from "../../arithmetic/search.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import { isRefusal } from "../../common/plan-error.ts";
import { withEnoughPrecision } from "../../timeline/precision.ts";
import type { CashFlow, Lending } from "./cash-flows.ts";
import { type Discounting, discountingOf, type EarlyAdvance } from "./discounting.ts";
import type { LoanTerms } from "./loan-terms.ts";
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

/** How one of the two APRs is defined. */
interface AprRule {
  /** The yearly rate is divided into this many parts, each of which compounds. */
  parts: (discounting: Discounting) => bigint;
  /** How an early advance grows until the first cash flow, where `rate` is one of those parts. */
  growth: (math: Arithmetic, early: EarlyAdvance, rate: Real) => Real;
}

const NOMINAL: AprRule = {
  parts: ({ perYear }) => perYear,
  growth: (math, { us: { whole, part } }, rate) =>
    rate
      .times(math.ratio(part.numerator, part.denominator))
      .plus(math.one)
      .times(compounder(math, rate, 1n)(whole).factor),
};

const EFFECTIVE: AprRule = {
  parts: () => 1n,
  growth: (math, { eu }, rate) => compounder(math, rate, eu.denominator)(eu.numerator).factor,
};

/**
 * The present value is positive below the APR and negative above it. So the APR is at least k units
 * exactly when the present value at k - 1/2 is 0 or more.
 */
function searchApr(
  math: Arithmetic,
  discounting: Discounting,
  ticksPerYear: bigint,
  rule: AprRule,
  guess: bigint,
): Pausable<bigint> {
  const { perYear, cashFlows, early } = discounting;
  const parts = rule.parts(discounting);
  function* holds(units: bigint): Pausable<boolean> {
    const boundary = math.ratio(2n * units - 1n, 2n * HUNDRED_PERCENT * parts);
    const i = compounder(math, boundary, perYear)(parts).gain;
    let value = yield* presentValue(math, cashFlows, i, ticksPerYear / perYear);
    if (early)
      value = value.minus(math.ratio(early.amount).times(rule.growth(math, early, boundary)));
    const side = value.sign();
    return units > 0n ? side >= 0 : side > 0;
  }
  return searchLargest(holds, 1n - HUNDRED_PERCENT * parts, HIGHEST, guess);
}

/** (paid / advanced - 1) / years, for one sum that is paid back within a year. */
function shortLoanApr({ perYear, cashFlows, early }: Discounting): bigint | undefined {
  const [only] = cashFlows;
  if (!early || early.us.whole || perYear > 1n || cashFlows.length > 1 || !only) return undefined;
  const { numerator, denominator } = early.us.part;
  const gain = (only.amount - early.amount) * HUNDRED_PERCENT;
  return roundToUnits(fraction(gain * denominator, early.amount * numerator), 0);
}

/** The nominal and the effective APR, formatted. */
export function* aprsOf(
  loan: LoanTerms,
  ticksPerYear: bigint,
  listCashFlows: (work: WorkBudget) => Pausable<Lending>,
): Pausable<Pick<Amortization, "apr" | "effectiveApr">> {
  const { terms } = loan;
  const none = { apr: null, effectiveApr: null };
  const lending = yield* unlessTooMuchWork(listCashFlows);
  const discounting = lending && discountingOf(loan, lending, ticksPerYear);
  if (!discounting) return none;

  const search = function* (rule: AprRule, guess: bigint): Pausable<bigint | undefined> {
    const units = yield* unlessTooMuchWork((work) =>
      withEnoughPrecision(terms, work, (math) =>
        searchApr(math, discounting, ticksPerYear, rule, guess),
      ),
    );
    return units === HIGHEST ? undefined : units;
  };
  const quoted = (terms.rate.numerator * HUNDRED_PERCENT) / (100n * terms.rate.denominator);
  const nominal = shortLoanApr(discounting) ?? (yield* search(NOMINAL, quoted));
  if (nominal === undefined) return none;
  // Only a first guess, so a float will do.
  const perYear = Number(discounting.perYear);
  const grown = (1 + Number(nominal) / Number(HUNDRED_PERCENT) / perYear) ** perYear;
  const guess = (grown - 1) * Number(HUNDRED_PERCENT);
  const effective =
    guess < HIGHEST ? yield* search(EFFECTIVE, BigInt(Math.round(guess))) : undefined;
  return {
    apr: formatUnits(nominal, PLACES),
    effectiveApr: effective === undefined ? null : formatUnits(effective, PLACES),
  };
}
