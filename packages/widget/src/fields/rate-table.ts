// The owner's own rates, from `<fv-rate>`: a table by term and by opening amount.
import { isBelow, isNegative } from "../text/numbers/decimal-text.ts";
import type { Formats } from "../text/numbers/formats.ts";
import { type Draft, goalOf, type Item, itemsOf, mapValues, without } from "./draft.ts";
import { attributeEntry, type Entry, type RowFault } from "./entry.ts";
import { BALANCE, type Fields, RATE, TIME } from "./field.ts";
import { baseValue, isPurchase } from "./purchase.ts";

/** The attributes of `<fv-rate>`. The comment on an entry is its description in the reference. */
export const RATE_ROW_FIELDS = {
  /** The term that this rate is for, in whole months. Either every row has it or none has. */
  months: { ...TIME, unit: "month", initial: "" },
  /** The least opening amount that gets this rate. */
  minAmount: BALANCE,
  /** Required. The rate in percent, of the calculator's `rate-type` and for its `rate-per`. */
  rate: { ...RATE, initial: "" },
} satisfies Fields;

const MOST_RATE_ROWS = 100;
const MOST_MONTHS = 12_000;

/** An amount is just under a row if it is at least this part of the row's. */
const NEARLY = 0.8;

/** What the table's rate depends on, or is. None of these can be worked out. */
export const PRICED_BY = ["principal", "rate", "years"];

/** Plain decimals. `months` is empty in a table without terms. */
export type RateRow = Record<keyof typeof RATE_ROW_FIELDS, string>;

export interface RateTable {
  /** In the owner's order. */
  rows: RateRow[];
  /** The first bad row. The table then gives no rate. */
  fault?: RowFault | undefined;
}

function causeOf(
  row: RateRow,
  earlier: RateRow[],
  hasMonths: boolean,
): RowFault["cause"] | undefined {
  const { months, minAmount, rate } = row;
  if (earlier.length >= MOST_RATE_ROWS) return "many";
  if (!rate || !isBelow("-100", rate) || isBelow("10000", rate)) return "rate";
  if (!minAmount || isNegative(minAmount)) return "amount";
  if (hasMonths && !(/^[1-9]\d*$/.test(months) && Number(months) <= MOST_MONTHS)) return "months";
  if (earlier[0] && !earlier[0].months === hasMonths) return "mixed";
  const isRepeat = earlier.some((each) => each.months === months && each.minAmount === minAmount);
  return isRepeat ? "repeated" : undefined;
}

export function readRateTable(
  children: Record<string, string | null>[],
  formats: Formats,
): RateTable | undefined {
  const rows: RateRow[] = [];
  for (const child of children) {
    const read = (name: keyof RateRow): string => {
      const field = RATE_ROW_FIELDS[name];
      return child[name]?.trim()
        ? attributeEntry(field, child[name], formats).value
        : field.initial;
    };
    const row = { months: read("months"), minAmount: read("minAmount"), rate: read("rate") };
    const cause = causeOf(row, rows, !!child.months?.trim());
    if (cause) return { rows, fault: { row: rows.length + 1, cause } };
    rows.push(row);
  }
  return rows.length ? { rows } : undefined;
}

export const hasTerms = (table: RateTable | undefined): boolean => !!table?.rows[0]?.months;

/** In months, the shortest first. */
export const termsIn = (table: RateTable | undefined): string[] =>
  [...new Set(table?.rows.flatMap(({ months }) => months || []))].sort(
    (a, b) => Number(a) - Number(b),
  );

/** The rows for an item's term, by ascending amount. */
const tiersFor = ({ rows }: RateTable, item: Item): RateRow[] =>
  rows
    .filter(({ months }) => !months || months === item.months?.value)
    .sort((a, b) => (isBelow(a.minAmount, b.minAmount) ? -1 : 1));

/** The row for an item's term and amount. Below every row, it is the lowest. */
export function rowFor(table: RateTable, item: Item): RateRow | undefined {
  const amount = baseValue(item, "principal") || "0";
  const tiers = tiersFor(table, item);
  return tiers.filter(({ minAmount }) => !isBelow(amount, minAmount)).at(-1) ?? tiers[0];
}

export function isBelowRates(table: RateTable, item: Item): boolean {
  const amount = baseValue(item, "principal");
  const least = rowFor(table, item)?.minAmount ?? "0";
  return !!amount && !isNegative(amount) && isBelow(amount, least);
}

/** The row that an item's amount is just under. */
export function nextTier(table: RateTable, item: Item): RateRow | undefined {
  const amount = baseValue(item, "principal") || "0";
  const next = tiersFor(table, item).find(({ minAmount }) => isBelow(amount, minAmount));
  return next && Number(amount) >= NEARLY * Number(next.minAmount) ? next : undefined;
}

/** The months that an item's own `years` and `months` come to. A float, which is only compared. */
const monthsIn = ({ years, months }: Item): string =>
  String(Number((12 * Number(years?.value || 0) + Number(months?.value || 0)).toFixed(2)));

/** The item with the table's rate, and with an error on an amount that is below every row. */
function withRate(table: RateTable, item: Item, main: Item = {}): Item {
  const name = isPurchase({ ...main, ...item }) ? "downPayment" : "principal";
  const cleared = ({ error, ...entry }: Entry): Entry =>
    typeof error === "object" && "least" in error ? entry : { ...entry, ...(error && { error }) };
  const own = item[name] ? { ...item, [name]: cleared(item[name]) } : item;
  const whole = { ...main, ...own };
  const row = rowFor(table, whole);
  if (table.fault) return { ...own, rate: { value: "", error: table.fault } };
  if (!row) return { ...own, months: { value: "", error: "term" } };
  const isLow = isBelowRates(table, whole);
  const low = isLow && { [name]: { ...(whole[name] as Entry), error: { least: row.minAmount } } };
  return { ...own, ...low, rate: { value: row.rate } };
}

/** Gives the plan and its scenarios the table's terms and rates, whatever they held. */
export function priced(draft: Draft, table: RateTable | undefined, usualTerm = ""): Draft {
  if (!table) return draft;
  const terms = termsIn(table);
  const chosen = [monthsIn(draft.main), usualTerm, table.rows[0]?.months ?? ""];
  const months = chosen.find((each) => terms.includes(each));
  const isRuledOut = PRICED_BY.includes(goalOf(draft)) && (months || goalOf(draft) !== "years");
  const main = withRate(table, {
    ...draft.main,
    ...(months && { years: { value: "0" }, months: { value: months }, endDate: { value: "" } }),
    ...(isRuledOut && { solveFor: { value: "future-value" } }),
  });
  const scenarios = itemsOf(draft, "scenarios").map((item) => {
    const rest = without(item, (name) => !!months && ["years", "endDate"].includes(name));
    const term = months && (item.years ?? item.months) && { months: { value: monthsIn(item) } };
    const own = withRate(table, { ...rest, ...term }, main);
    return without(own, (name) => name === "rate" && own.rate?.value === main.rate?.value);
  });
  return { main, lists: { ...draft.lists, ...(draft.lists.scenarios && { scenarios }) } };
}

/** Leaves out the rates, which a table gives anew wherever the draft is opened. */
export function unpriced({ main, lists }: Draft): Draft {
  const bare = (item: Item): Item => without(item, (name) => name === "rate");
  return {
    main: bare(main),
    lists: mapValues(lists, (items, list) => (list === "scenarios" ? items.map(bare) : items)),
  };
}
