// The owner's own rates: the setup's `<fv-rate>` children, and a row of controls for each.
import { find } from "~/dom.ts";
import type { RowFault } from "../../../../packages/widget/src/fields/entry.ts";
import { readRateTable } from "../../../../packages/widget/src/fields/rate-table.ts";
import { type Embed, type Tag, tagOf } from "../embed.ts";
import { formatsOf, numberProblem } from "./numbers.ts";
import { modeOf } from "./setup.ts";

export const rateRowsOf = ({ children }: Embed): Tag[] =>
  children.filter(({ name }) => name === "fv-rate");

/** A row always has its `rate`, even if empty, since an address cannot hold a child with no attribute. */
export function setRateCell(embed: Embed, index: number, key: string, value: string): void {
  const row = rateRowsOf(embed)[index];
  if (!row) return;
  const cells = { ...row.attributes, [key]: value };
  const { attributes } = tagOf(row.name, { months: cells.months, minAmount: cells["min-amount"] });
  row.attributes = { ...attributes, rate: cells.rate ?? "" };
}

export function addRateRow({ children }: Embed): void {
  children.push({ name: "fv-rate", attributes: { rate: "" } });
}

export function removeRateRow(embed: Embed, index: number): void {
  const row = rateRowsOf(embed)[index];
  embed.children = embed.children.filter((child) => child !== row);
}

const FAULTS: Record<RowFault["cause"], string> = {
  rate: "Give it a rate, above -100 and up to 10,000.",
  amount: "Its amount cannot be negative.",
  months: "Its term is a whole number of months, from 1 to 12,000.",
  mixed: "Either every row has a term or none has.",
  repeated: "An earlier row has the same term and amount.",
  many: "A table has up to 100 rows.",
};

export function rateTableProblem(embed: Embed): string | undefined {
  const rows = rateRowsOf(embed);
  if (rows.length && modeOf(embed) === "retirement")
    return "A retirement calculator takes no rates by term or amount. Remove the rows.";
  for (const [index, row] of rows.entries()) {
    const problem = numberProblem(embed, row);
    if (problem) return `Row ${index + 1} of your rates: ${problem}`;
  }
  const cells = rows.map(({ attributes }) => ({
    ...attributes,
    minAmount: attributes["min-amount"] ?? null,
  }));
  const fault = readRateTable(cells, formatsOf(embed))?.fault;
  return fault && `Row ${fault.row} of your rates: ${FAULTS[fault.cause]}`;
}

function controlsFor(index: number): HTMLElement {
  const { content } = find<HTMLTemplateElement>("#rate-row");
  const row = find("tr", content).cloneNode(true) as HTMLElement;
  row.dataset.subject = String(index);
  for (const control of row.querySelectorAll("[aria-label]"))
    control.ariaLabel += ` row ${index + 1}`;
  return row;
}

/** The controls are made anew only when their number changes, so that typing is not disturbed. */
export function showRateTable(embed: Embed): void {
  const rows = rateRowsOf(embed);
  const body = find("#rate-rows");
  if (body.children.length !== rows.length)
    body.replaceChildren(...rows.map((_, index) => controlsFor(index)));
  find("#rates").hidden = modeOf(embed) === "retirement" && !rows.length;
  find("#rates-problem").textContent = rateTableProblem(embed) ?? "";
}
