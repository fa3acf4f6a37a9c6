// A row for each input of the mode: the visible ones first, and the others in a collapsed section.
import { find } from "~/dom.ts";
import { inputProblem } from "./problems.ts";
import { type Input, inputsOf, isListed, type Setup, fieldOf } from "./setup.ts";
import { canMove, inputsInView, isShown } from "./visibility.ts";
import { startOf } from "./withdrawals.ts";

const NUMBERS = ["amount", "percent", "time"];

function rowOf({ name, kind, options, formRow }: Input): HTMLElement {
  const row = find("details", find<HTMLTemplateElement>("#input-row").content).cloneNode(
    true,
  ) as HTMLElement;
  row.dataset.input = name;
  const traits = [name, NUMBERS.includes(kind) ? "number" : kind, formRow && "movable"];
  for (const control of row.querySelectorAll<HTMLElement>("[data-for]")) {
    if (!control.dataset.for?.split(" ").some((trait) => traits.includes(trait))) control.remove();
  }
  row
    .querySelector("select[name=start]")
    ?.append(...options.map(({ value, text }) => new Option(text, value)));
  return row;
}

const rowNamed = (name: string): HTMLElement => find(`[data-input="${name}"]`);

/** Puts the rows of the visible inputs first, in the visitor's order. */
export function sortRows(setup: Setup): void {
  const inView = inputsInView(setup);
  const others = inputsOf(setup)
    .map(({ name }) => name)
    .filter((name) => !inView.includes(name));
  find("#inputs-in-view").append(...inView.map(rowNamed));
  find("#other-inputs").append(...others.map(rowNamed));
}

export function makeRows(setup: Setup): void {
  find("#inputs-in-view").replaceChildren();
  find("#other-inputs").replaceChildren(...inputsOf(setup).map(rowOf));
  sortRows(setup);
}

/** Summarises each row's settings in its heading, so that it need not be opened. */
export function describeRows(setup: Setup): void {
  for (const { name, label, options } of inputsOf(setup)) {
    const row = rowNamed(name);
    const value = startOf(setup, name);
    const states = isShown(setup, name)
      ? [isListed(setup, "locked", name) && "fixed", isListed(setup, "sliders", name) && "slider"]
      : ["hidden"];
    const shown = options.find((option) => option.value === value)?.text ?? value;
    const field = fieldOf(setup, name)?.attributes;
    find("summary b", row).textContent = field?.label ?? label;
    find("summary span", row).textContent = [shown, ...states].filter(Boolean).join(" · ");
    find(".problem-text", row).textContent = inputProblem(setup, name) ?? "";
    for (const button of row.querySelectorAll<HTMLButtonElement>("[name=move]"))
      button.ariaDisabled = String(!canMove(setup, name, Number(button.value)));
  }
}
