import { memoize } from "../../common/memoize.ts";
import { type Pausable, pausableMap } from "../../common/pausable.ts";
import type { Terms } from "../../input/terms.ts";
import { labelsOf } from "../../timeline/model/clock.ts";
import { formatResult, openingStatement } from "../../timeline/statements.ts";
import { allCosts, type Costs, isPaid } from "./costs.ts";
import type { RunningTotals } from "./repay.ts";
import type { Repayment } from "./types.ts";

/** Differences of the running totals, so that every row adds up and every column sums. */
export function rowsOf(
  terms: Terms,
  rowTotals: RunningTotals[],
  costs: Costs,
  ticksPerYear: bigint,
): Pausable<Repayment[]> {
  const format = (units: bigint): string => formatResult(units, terms.decimals);
  const formatCached = memoize(format);
  let before = { balance: openingStatement(terms).balance, borrowed: 0n, repaid: 0n, overpaid: 0n };
  let opening = format(before.balance);
  return pausableMap(rowTotals, (totals, index) => {
    const borrowed = totals.borrowed - before.borrowed;
    const repaid = totals.repaid - before.repaid;
    const overpaid = totals.overpaid - before.overpaid;
    const principal = before.balance + borrowed - totals.balance;
    // Spreading the labels into the row would take longer than working out its figures.
    const { time, date } = labelsOf(terms, totals.period.time, ticksPerYear);
    const row: Repayment = {
      number: index + 1,
      time,
      opening,
      borrowed: formatCached(borrowed),
      payment: formatCached(repaid - overpaid),
      overpayment: formatCached(overpaid),
      interest: format(repaid - principal),
      principal: format(principal),
      balance: format(totals.balance),
      costs: formatCached(isPaid(rowTotals, index) ? allCosts(costs, index) : 0n),
    };
    if (date) row.date = date;
    [before, opening] = [totals, row.balance];
    return row;
  });
}
