import type { Repayment } from "@fv-calculator/engine";
import { yearOf } from "../../text/numbers/dates.ts";
import { TIME_TOLERANCE } from "../../text/numbers/months.ts";
import type { FormLoan } from "./to-loan.ts";

/** The repayments of one year or month. `number` counts such periods from 1, or is the calendar year. */
export interface Period {
  number: number;
  rows: Repayment[];
}

function grouped(rows: Repayment[], numberOf: (row: Repayment) => number): Period[] {
  const periods: Period[] = [];
  for (const row of rows) {
    const [number, latest] = [numberOf(row), periods.at(-1)];
    if (latest && latest.number >= number) latest.rows.push(row);
    else periods.push({ number, rows: [row] });
  }
  return periods;
}

/** A repayment belongs to the period that it closes, or under `begin` timing to the one that it opens. */
export const periodsOf = ({ timing }: FormLoan, rows: Repayment[], perYear: number): Period[] =>
  grouped(rows, ({ time, payment }) =>
    timing === "begin" && Number(payment)
      ? Math.floor(Number(time) * perYear + 1e-9) + 1
      : Math.max(Math.ceil((Number(time) - TIME_TOLERANCE) * perYear), 1),
  );

export const calendarYearsOf = (rows: Repayment[]): Period[] =>
  grouped(rows, ({ date = "" }) => yearOf(date));
