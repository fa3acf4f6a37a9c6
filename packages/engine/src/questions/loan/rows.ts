import { type Pausable, pausableMap } from "../../common/pausable.ts";
import { formatDay } from "../../dates/days.ts";
import type { Terms } from "../../input/terms.ts";
import { formatTime } from "../../timeline/model/clock.ts";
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
  /** For a column that mostly repeats the figure above it. */
  function repeating(): typeof format {
    let [last, text] = [0n, format(0n)];
    return (units) => {
      if (units !== last) [last, text] = [units, format(units)];
      return text;
    };
  }
  const columns = {
    borrowed: repeating(),
    payment: repeating(),
    overpayment: repeating(),
    costs: repeating(),
  };
  let before = { balance: openingStatement(terms).balance, borrowed: 0n, repaid: 0n, overpaid: 0n };
  let opening = format(before.balance);
  return pausableMap(rowTotals, (totals, index) => {
    const borrowed = totals.borrowed - before.borrowed;
    const repaid = totals.repaid - before.repaid;
    const overpaid = totals.overpaid - before.overpaid;
    const principal = before.balance + borrowed - totals.balance;
    const { time, day } = totals.period;
    const row: Repayment = {
      number: index + 1,
      time: formatTime(time, ticksPerYear),
      opening,
      borrowed: columns.borrowed(borrowed),
      payment: columns.payment(repaid - overpaid),
      overpayment: columns.overpayment(overpaid),
      interest: format(repaid - principal),
      principal: format(principal),
      balance: format(totals.balance),
      costs: columns.costs(isPaid(rowTotals, index) ? allCosts(costs, index) : 0n),
    };
    if (day) row.date = formatDay(day);
    [before, opening] = [totals, row.balance];
    return row;
  });
}
