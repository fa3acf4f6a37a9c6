import { isRealDay } from "./dates.ts";
import { normalize } from "./normalize.ts";

/** Longer text is rejected without parsing. */
const MAX_LENGTH = 60;

const MONTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

/** With the year first the order is always year, month, day. A time of day may follow. */
const YEAR_FIRST =
  /^(\d{4})[-/.年년] ?(\d\d?)[-/.月월] ?(\d\d?)[.日일]?(?:[t ]\d\d?:\d\d[\d:.]* ?(?:z|utc|[+-][\d:]+)?)?$/;
const DAY_FIRST = /^(\d\d?)(?:st|nd|rd|th|er|\.)?[ -]?(?:of |de )?(\D+?)[ .,-]*(?: de )?(\d{4})$/;
const MONTH_FIRST = /^(\D+?)[ .]*(\d\d?)(?:st|nd|rd|th)?[ ,]+(\d{4})$/;

/** The number of the one month whose name starts with `name`, in the locale or else in English. */
function monthNamed(name: string, locale: string): string | undefined {
  if (name.length < 3) return undefined;
  for (const language of [locale, "en"]) {
    // With a day, some languages inflect the month's name as they do in a date.
    const format = new Intl.DateTimeFormat(language, {
      day: "numeric",
      month: "long",
      timeZone: "UTC",
      calendar: "gregory",
    });
    const nameOf = (month: number): string =>
      format.formatToParts(Date.UTC(2000, month - 1)).find(({ type }) => type === "month")?.value ??
      "";
    const months = MONTHS.filter((month) => normalize(nameOf(month)).startsWith(name));
    if (months.length === 1) return String(months[0]);
  }
  return undefined;
}

function partsOf(text: string, locale: string): (string | undefined)[] {
  const numbers = YEAR_FIRST.exec(text);
  if (numbers) return numbers.slice(1);
  const [, day, name = "", year] = DAY_FIRST.exec(text) ?? [];
  if (day) return [year, monthNamed(name, locale), day];
  const [, firstName = "", laterDay, lastYear] = MONTH_FIRST.exec(text) ?? [];
  return [lastYear, monthNamed(firstName, locale), laterDay];
}

/**
 * Reads a spelling that can mean only one day, and returns it as ISO text. A timestamp gives its
 * own date, whatever its time zone. 03/04/2027 could be March or April, so that form is refused.
 */
export function readDate(text: string, locale: string): string | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const date = partsOf(normalize(text), locale)
    .map((part = "") => part.padStart(2, "0"))
    .join("-");
  return isRealDay(date) ? date : undefined;
}
