import { abs, formatUnits, powerOfTen, roundToUnits } from "../arithmetic/fraction.ts";
import { compounder, type Growth } from "../arithmetic/growth.ts";
import type { Real } from "../arithmetic/real.ts";
import type { Work } from "../arithmetic/work.ts";
import type { Pausable } from "../common/pausable.ts";
import { tooLarge } from "../common/plan-error.ts";
import type { Row } from "../common/types.ts";
import type { Terms } from "../input/terms.ts";
import { expectRounding } from "./equal-periods/min-work.ts";
import { percent } from "./model/rates.ts";
import type { Timeline } from "./model/timeline.ts";
import { RESULT_DIGITS, type Walk } from "./model/walk.ts";
import { settle } from "./precision.ts";
import { startWalk } from "./start-walk.ts";

/** The account on one date: each running total rounded once, in minor units. */
export interface Statement {
  date: bigint;
  balance: bigint;
  realBalance: bigint;
  contributions: bigint;
  withdrawals: bigint;
  fees: bigint;
  tax: bigint;
  depletedAt: bigint | undefined;
}

/** The work of keeping and printing one statement. */
export const STATEMENT_COST = 100;

export function roundResult({ resultLimit }: Walk, value: Real, places: number): bigint {
  if (value.exceeds(resultLimit)) throw tooLarge("size");
  return value.round(places);
}

export function formatResult(units: bigint, places: number): string {
  if (abs(units) >= powerOfTen(RESULT_DIGITS + places)) throw tooLarge("size");
  return formatUnits(units, places);
}

export function openingStatement({ principal, decimals }: Terms): Statement {
  const balance = roundToUnits(principal, decimals);
  const totals = { contributions: 0n, withdrawals: 0n, fees: 0n, tax: 0n };
  return { date: 0n, balance, realBalance: balance, ...totals, depletedAt: undefined };
}

const inflationOf = ({ math, terms, year }: Timeline): ((length: bigint) => Growth) =>
  compounder(math, percent(math, terms.inflation), year);

/** The statement of a walk that has come to `date`. */
export function statementOf(
  walk: Walk,
  date: bigint,
  inflation = inflationOf(walk.timeline),
): Statement {
  const { account } = walk;
  const { terms } = walk.timeline;
  const round = (value: Real): bigint => roundResult(walk, value, terms.decimals);
  const balance = round(account.balance);
  return {
    date,
    balance,
    realBalance: terms.inflation.top
      ? round(account.balance.over(inflation(date).factor))
      : balance,
    contributions: round(account.contributions),
    withdrawals: round(account.withdrawals),
    fees: round(account.fees),
    tax: round(account.tax),
    depletedAt: account.depletedAt,
  };
}

/** Statements on rising dates. Only those left in doubt are worked out again with more digits. */
export function* statementsOn(
  terms: Terms,
  year: bigint,
  dates: bigint[],
  work: Work,
): Pausable<Statement[]> {
  const statements: Statement[] = [];
  let pending = dates.map((date, index) => [index, date] as const);
  let share = 1;
  yield* settle(
    terms,
    work,
    function* (math) {
      const walk = startWalk(math, terms, year, pending.length);
      work.spend(pending.length * STATEMENT_COST);
      expectRounding(walk.timeline, 0n, pending.at(-1)?.[1] ?? 0n);
      const inflation = inflationOf(walk.timeline);
      let widestDoubt = -Infinity;
      const doubtful: typeof pending = [];
      let unsettled = pending.length;
      share = 1;
      for (const [index, date] of pending) {
        yield* walk.to(date);
        const doubtOfWalk = math.doubt;
        statements[index] = statementOf(walk, date, inflation);
        // A doubt in rounding one statement does not carry over to the next; one in the walk does.
        if (math.doubt > -Infinity) doubtful.push([index, date]);
        else if (!terms.roundsEachPeriod) share = --unsettled / pending.length;
        widestDoubt = Math.max(widestDoubt, math.doubt);
        math.doubt = doubtOfWalk;
      }
      math.doubt = widestDoubt;
      pending = doubtful;
    },
    { share: () => share },
  );
  return statements;
}

/** What moved the balance between two statements. Interest is the remainder, so it all adds up. */
export function movements(
  from: Statement,
  to: Statement,
  places: number,
): Omit<Row, "time" | "date" | "opening" | "balance" | "realBalance"> {
  const contributions = to.contributions - from.contributions;
  const withdrawals = to.withdrawals - from.withdrawals;
  const fees = to.fees - from.fees;
  const tax = to.tax - from.tax;
  const interest = to.balance - from.balance - contributions + withdrawals + fees + tax;
  return {
    contributions: formatResult(contributions, places),
    withdrawals: formatResult(withdrawals, places),
    interest: formatResult(interest, places),
    fees: formatResult(fees, places),
    tax: formatResult(tax, places),
  };
}
