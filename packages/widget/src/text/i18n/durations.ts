// Lengths of time in a person's words: "19 years, 2 months", not 19.1667.
import { dateAt, timeAt } from "@fv-calculator/engine/internal";
import { isZero, placesIn, trimZeros } from "../numbers/decimal-text.ts";
import type { I18n } from "./translate.ts";

/** The engine's times are rounded up to 4 places of a year, which is 0.0012 months. */
const TOLERANCE = 0.00121;
const WEEK_TOLERANCE = (TOLERANCE * 52) / 12;

function monthsText({ t }: I18n, total: number): string {
  const [years, months] = [Math.floor(total / 12), total % 12];
  const parts = {
    years: t("years", { n: String(years) }),
    months: t("months", { n: String(months) }),
  };
  if (!months) return parts.years;
  return years ? t("yearsAndMonths", parts) : parts.months;
}

const daysText = ({ t }: I18n, days: number): string =>
  days % 7 ? t("days", { n: String(days) }) : t("weeks", { n: String(days / 7) });

/**
 * A time in years, in whole months. A wait is rounded up and a benefit down. Under two months, a
 * part of a month is given in weeks or days, and so are whole weeks under a year.
 */
export function durationText(i18n: I18n, time: string, round: "up" | "down" = "up"): string {
  const months = Number(time) * 12;
  const isWhole = Math.abs(months - Math.round(months)) <= TOLERANCE;
  if (isWhole) return monthsText(i18n, Math.round(months));
  const weeks = Number(time) * 52;
  if (weeks < 52 && Math.abs(weeks - Math.round(weeks)) <= WEEK_TOLERANCE)
    return i18n.t("weeks", { n: String(Math.round(weeks)) });
  if (months < 2) return daysText(i18n, Math.max(Math.round(Number(time) * 365), 1));
  return monthsText(i18n, round === "up" ? Math.ceil(months) : Math.floor(months));
}

function timeBetween(i18n: I18n, startDate: string, endDate: string): string {
  const months = Math.floor(timeAt(startDate, endDate) * 12 + 1e-6);
  const lastStep = dateAt(startDate, (months / 12).toFixed(6));
  const days = (Date.parse(endDate) - Date.parse(lastStep)) / 86_400_000;
  if (!days) return monthsText(i18n, months);
  if (!months) return daysText(i18n, days);
  return i18n.t("yearsAndMonths", {
    years: monthsText(i18n, months),
    months: daysText(i18n, days),
  });
}

export type Term = Partial<
  Record<"years" | "months" | "startDate" | "endDate", string | undefined>
>;

/** A plan's term. One that was given in a single unit, such as 2.5 years or 72 months, stays so. */
export function termText(
  i18n: I18n,
  { years = "0", months = "0", startDate, endDate }: Term,
): string {
  if (startDate && endDate) return timeBetween(i18n, startDate, endDate);
  const [unit, n] = isZero(months) ? (["years", years] as const) : (["months", months] as const);
  const hasOneUnit = isZero(years) || isZero(months);
  if (hasOneUnit && placesIn(trimZeros(n)) <= 2) return i18n.t(unit, { n: trimZeros(n) });
  return durationText(i18n, String(Number(years) + Number(months) / 12));
}
