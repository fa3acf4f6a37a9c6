// A row for each input of the mode: the visible ones first, and the others in a collapsed section.
import { find } from "~/dom.ts";
import { type Input, inputsOf, isListed, type Setup, fieldOf } from "./setup.ts";
import { inputsInView, isShown } from "./visibility.ts";

const NUMBERS = ["amount", "percent", "time"];

function rowOf({ name, kind, options }: Input): HTMLElement {
  const row = find("details", find<HTMLTemplateElement>("#input-row").content).cloneNode(
    true,
  ) as HTMLElement;
  row.dataset.input = name;
  const traits = [name, NUMBERS.includes(kind) ? "number" : kind];
  for (const control of row.querySelectorAll<HTMLElement>("[data-for]")) {
    if (!control.dataset.for?.split(" ").some((trait) => traits.includes(trait))) control.remove();
  }
  row
    .querySelector("select[name=start]")
    ?.append(...options.map(({ value, text }) => new Option(text, value)));
  return row;
}

export function makeRows(setup: Setup): void {
  const inView = inputsInView(setup);
  const rows = (wanted: boolean): HTMLElement[] =>
    inputsOf(setup)
      .filter(({ name }) => inView.includes(name) === wanted)
      .map(rowOf);
  find("#inputs-in-view").replaceChildren(...rows(true));
  find("#other-inputs").replaceChildren(...rows(false));
}

const isPlainNumber = (text: string): boolean => /^-?\d+(\.\d+)?$/.test(text);

/** The calculator only warns of a bad bound in the console, where an owner would not see it. */
function boundsError({ min, max, step }: Record<string, string> = {}): string {
  if ([min, max, step].some((text) => text && !isPlainNumber(text)))
    return "Use plain digits, such as 1500 or 0.25.";
  if (Number(min) > Number(max)) return "The least is above the most.";
  return Number(step) <= 0 ? "The step must be above 0." : "";
}

/** Summarises each row's settings in its heading, so that it need not be opened. */
export function describeRows(setup: Setup): void {
  for (const { name, label, options } of inputsOf(setup)) {
    const row = find(`[data-input="${name}"]`);
    const value = setup.attributes[name];
    const states = isShown(setup, name)
      ? [isListed(setup, "locked", name) && "fixed", isListed(setup, "sliders", name) && "slider"]
      : ["hidden"];
    const shown = options.find((option) => option.value === value)?.text ?? value;
    const field = fieldOf(setup, name)?.attributes;
    find("summary b", row).textContent = field?.label ?? label;
    find("summary span", row).textContent = [shown, ...states].filter(Boolean).join(" · ");
    find(".problem-text", row).textContent = boundsError(field);
  }
}
