import { abs, formatUnits, powerOfTen, roundToUnits } from "../arithmetic/fraction.ts";
import { compounder, type Growth } from "../arithmetic/growth.ts";
import type { Real } from "../arithmetic/real.ts";
import type { WorkBudget } from "../arithmetic/work.ts";
import type { Pausable } from "../common/pausable.ts";
import { tooLarge } from "../common/plan-error.ts";
import type { Row } from "../common/types.ts";
import type { Terms } from "../input/terms.ts";
import { checkRoundingAffordable } from "./equal-periods/min-work.ts";
import { percent } from "./model/rates.ts";
import type { Timeline } from "./model/timeline.ts";
import { RESULT_DIGITS, type Walk } from "./model/walk.ts";
import { withEnoughPrecision } from "./precision.ts";
import { startWalk } from "./start-walk.ts";

/** The account on one date: each running total rounded once, in minor units. */
export interface Statement {
  date: bigint;
  balance: bigint;
  realBalance: bigint;
  contributions: bigint;
  withdrawals: bigint;
  /** 0 unless asked for: what goes unpaid can grow past the limit on results. */
  unpaid: bigint;
  fees: bigint;
  tax: bigint;
  depletedAt: bigint | undefined;
}

/** The cost of storing and formatting one statement. */
export const STATEMENT_COST = 100;

export function roundResult({ resultLimit }: Walk, value: Real, places: number): bigint {
  if (value.provablyExceeds(resultLimit)) throw tooLarge("size");
  return value.round(places);
}

export function formatResult(units: bigint, places: number): string {
  if (abs(units) >= powerOfTen(RESULT_DIGITS + places)) throw tooLarge("size");
  return formatUnits(units, places);
}

export function openingStatement({ principal, decimals }: Terms): Statement {
  const balance = roundToUnits(principal, decimals);
  const totals = { contributions: 0n, withdrawals: 0n, unpaid: 0n, fees: 0n, tax: 0n };
  return { date: 0n, balance, realBalance: balance, ...totals, depletedAt: undefined };
}

const inflationOf = ({ math, terms, ticksPerYear }: Timeline): ((length: bigint) => Growth) =>
  compounder(math, percent(math, terms.inflation), ticksPerYear);

/** The statement of a walk that has reached `date`. */
export function statementOf(
  walk: Walk,
  date: bigint,
  inflation = inflationOf(walk.timeline),
  countsUnpaid = false,
): Statement {
  const { account } = walk;
  const { terms } = walk.timeline;
  const round = (value: Real): bigint => roundResult(walk, value, terms.decimals);
  const balance = round(account.balance);
  return {
    date,
    balance,
    realBalance: terms.inflation.numerator
      ? round(account.balance.dividedBy(inflation(date).factor))
      : balance,
    contributions: round(account.contributions),
    withdrawals: round(account.withdrawals),
    unpaid: countsUnpaid ? round(account.unpaid) : 0n,
    fees: round(account.fees),
    tax: round(account.tax),
    depletedAt: account.depletedAt,
  };
}

/** Statements on ascending dates. Only the undecided ones are recomputed with more digits. */
export function* statementsOn(
  terms: Terms,
  ticksPerYear: bigint,
  dates: bigint[],
  work: WorkBudget,
  countsUnpaid = false,
): Pausable<Statement[]> {
  const statements: Statement[] = [];
  let pending = dates.map((date, index) => [index, date] as const);
  let retryFraction = 1;
  yield* withEnoughPrecision(
    terms,
    work,
    function* (math) {
      const walk = startWalk(math, terms, ticksPerYear, pending.length);
      work.spend(pending.length * STATEMENT_COST);
      checkRoundingAffordable(walk.timeline, 0n, pending.at(-1)?.[1] ?? 0n);
      const inflation = inflationOf(walk.timeline);
      let largestError = -Infinity;
      const undecided: typeof pending = [];
      let remaining = pending.length;
      retryFraction = 1;
      for (const [index, date] of pending) {
        yield* walk.advanceTo(date);
        const errorOfWalk = math.undecidedError;
        statements[index] = statementOf(walk, date, inflation, countsUnpaid);
        // An undecided rounding affects only this statement. An undecided step of the walk affects
        // all later ones too.
        if (math.undecidedError > -Infinity) undecided.push([index, date]);
        else if (!terms.roundsEachPeriod) retryFraction = --remaining / pending.length;
        largestError = Math.max(largestError, math.undecidedError);
        math.undecidedError = errorOfWalk;
      }
      math.undecidedError = largestError;
      pending = undecided;
    },
    { retryFraction: () => retryFraction },
  );
  return statements;
}

/** The changes between two statements. Interest is the remainder, so that the figures add up. */
export function movements(
  from: Statement,
  to: Statement,
  { decimals: places, addsCharges }: Terms,
): Omit<Row, "time" | "date" | "opening" | "balance" | "realBalance"> {
  const contributions = to.contributions - from.contributions;
  const withdrawals = to.withdrawals - from.withdrawals;
  const fees = to.fees - from.fees;
  const tax = to.tax - from.tax;
  const growth = to.balance - from.balance - contributions + withdrawals;
  const interest = addsCharges ? growth - fees - tax : growth + fees + tax;
  return {
    contributions: formatResult(contributions, places),
    withdrawals: formatResult(withdrawals, places),
    interest: formatResult(interest, places),
    fees: formatResult(fees, places),
    tax: formatResult(tax, places),
  };
}
