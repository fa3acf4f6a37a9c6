import type { Frequency, Plan, Row } from "@fv-calculator/engine";
import { type Pausable, pausableSchedule, timesAYear } from "@fv-calculator/engine/internal";
import type { RowLength, Schedule, Table } from "../../report.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { difference, isZero, sum, trimZeros } from "../../text/numbers/decimal-text.ts";
import type { PlanAnswer } from "./outcome.ts";
import { paymentFrequency, termInYears } from "./payments.ts";
import { movementsInUse } from "./totals.ts";

/**
 * The engine's interest is a remainder of rounded totals, so an account that stays empty can show
 * a minor unit of it. There it is moved to the withdrawals, and the row still adds up.
 */
function withoutPhantomInterest(row: Row): Row {
  const { opening, balance, interest, withdrawals } = row;
  const isOneUnit = /^-?0*\.?0*1$/.test(interest);
  if (!isOneUnit || !isZero(opening) || !isZero(balance) || isZero(withdrawals)) return row;
  return {
    ...row,
    interest: difference(interest, interest),
    withdrawals: difference(withdrawals, interest),
  };
}

export function* scheduleRows(plan: Plan, per: Frequency = "annually"): Pausable<Row[]> {
  return (yield* pausableSchedule(plan, { per }, 0, Infinity)).rows;
}

/** Row years are offset by `from`, such as an age. */
export function scheduleOf(
  { t, formats }: I18n,
  { plan, projection }: PlanAnswer,
  from = "0",
): Schedule {
  const money = [
    ...movementsInUse([projection]),
    "balance",
    ...(isZero(plan.inflation) ? [] : ["realBalance" as const]),
  ] as const;
  const columns: Table["columns"] = [
    { title: t("label.years"), onlyInFile: true },
    { title: t("schedule.opening"), onlyInFile: true },
    ...money.map((name) => ({
      title: t(name === "interest" ? "schedule.interest" : `total.${name}`),
    })),
  ];
  const length = (name: "annually" | "monthly" | "payment", per: Frequency): RowLength => ({
    name,
    label: t(`schedule.${name}`),
    count: termInYears(plan) * (timesAYear(per) ?? 1),
    *table(first, size) {
      const { rows, total } = yield* pausableSchedule(plan, { per }, first, size);
      return {
        columns,
        total,
        headTitle: rows[0]?.date && from === "0" ? t("schedule.date") : undefined,
        rows: rows.map(withoutPhantomInterest).map((row, index) => ({
          head:
            row.date && from === "0"
              ? formats.date(row.date)
              : formats.number(
                  name === "annually" ? trimZeros(sum(from, row.time)) : String(first + index + 1),
                ),
          date: row.date,
          cells: [sum(from, row.time), row.opening, ...money.map((each) => row[each])],
        })),
      };
    },
  });
  return {
    lengths: [
      length("annually", "annually"),
      length("monthly", "monthly"),
      ...(isZero(plan.contribution) ? [] : [length("payment", paymentFrequency(plan))]),
    ],
    per: (frequency) => length("payment", frequency),
  };
}
