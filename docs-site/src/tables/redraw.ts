// Draws the comparison tables again for what a reader types.
import { find } from "~/dom.ts";
import { Exact } from "~/figures/format.ts";
import { readTyped } from "~/figures/read-typed.ts";
import { COMPARISONS, RATES } from "./comparisons.ts";
import type { Table } from "./table.ts";

const amountInput = find<HTMLInputElement>("#table-amount");
const rateInput = find<HTMLInputElement>("#table-rate");

/** Makes `parent` have one child for each item, by copying or dropping its last, and fills them. */
function syncChildren<Item>(
  parent: Element,
  items: Item[],
  fill: (child: Element, item: Item) => void,
): void {
  while (parent.children.length > items.length) find(":scope > :last-child", parent).remove();
  for (const [index, item] of items.entries()) {
    const child =
      parent.children[index] ??
      parent.appendChild(find(":scope > :last-child", parent).cloneNode(true) as Element);
    fill(child, item);
  }
}

function draw(box: HTMLElement, { caption, head, rows }: Table): void {
  const fillRow = (row: Element, cells: string[]): void =>
    syncChildren(row, cells, (cell, text) => (cell.textContent = text));
  box.ariaLabel = find("caption span", box).textContent = caption;
  fillRow(find("thead tr", box), head);
  syncChildren(find("tbody", box), rows, fillRow);
}

async function redraw(): Promise<void> {
  const amount = await readTyped("principal", amountInput.value);
  const read = await readTyped("rate", rateInput.value);
  const rate =
    read && new Exact(read).gte(RATES.least) && new Exact(read).lte(RATES.most) ? read : undefined;
  amountInput.ariaInvalid = String(!amount);
  rateInput.ariaInvalid = String(!rate);
  find("#table-problem").textContent = [
    amount ? "" : "Enter an amount from 0 up, such as 1,000.",
    rate ? "" : `Enter a rate from ${RATES.least}% to ${RATES.most}%.`,
  ]
    .join(" ")
    .trim();
  for (const [id, table] of Object.entries(COMPARISONS)) {
    const box = find(`[data-table="${id}"]`);
    // Hide the old figures, which would look like the result of the invalid input.
    find("tbody", box).style.visibility = amount && rate ? "" : "hidden";
    if (amount && rate) draw(box, table({ amount, rate }));
  }
}

for (const input of [amountInput, rateInput]) input.addEventListener("input", redraw);
