// Binds each form control to its part of the setup, by the control's `name`. What a control is
// about is in the `data-input` or `data-subject` around it.
import { addFigure } from "./hand-off.ts";
import { relocalize } from "./presets.ts";
import { addRateRow, rateRowsOf, removeRateRow, setRateCell } from "./rate-table.ts";
import {
  isListed,
  setAttribute,
  setListed,
  setFieldAttribute,
  type Setup,
  fieldOf,
} from "./setup.ts";
import { hideOptions, isShown, move, offersAll, setOffersAll, setShown } from "./visibility.ts";
import { type Bound, boundOf, setBound, setStart, startOf } from "./withdrawals.ts";

export type Control =
  HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement | HTMLButtonElement;

/** `subject` is an input's name, a rate row's index, or else the control's value. An unticked checkbox writes "". */
interface Binding {
  /** A button has nothing to show. */
  read?(setup: Setup, subject: string): string | boolean | undefined;
  write(setup: Setup, subject: string, value: string): void;
}

const attribute = (name: string): Binding => ({
  read: (setup) => setup.attributes[name],
  write: (setup, _, value) => setAttribute(setup, name, value),
});

const audience = (name: string): Binding => ({
  ...attribute(name),
  write(setup, _, value) {
    const before = { ...setup.attributes };
    setAttribute(setup, name, value);
    relocalize(setup, before);
  },
});

const SETUP_KEYS = [
  "kind",
  "folder",
  "accent",
  "font",
  "radius",
  "action",
  "href",
  "query",
  "note",
] as const;

const setupKey = (key: (typeof SETUP_KEYS)[number]): Binding => ({
  read: (setup) => setup[key],
  write: (setup, _, value) => Object.assign(setup, { [key]: value }),
});

const fieldAttribute = (key: string): Binding => ({
  read: (setup, input) => fieldOf(setup, input)?.attributes[key],
  write: (setup, input, value) => setFieldAttribute(setup, input, key, value),
});

const bound = (key: Bound): Binding => ({
  read: (setup, input) => boundOf(setup, input, key),
  write: (setup, input, value) => setBound(setup, input, key, value),
});

const rateCell = (key: string): Binding => ({
  read: (setup, index) => rateRowsOf(setup)[Number(index)]?.attributes[key],
  write: (setup, index, value) => setRateCell(setup, Number(index), key, value),
});

const bindAll = <Name extends string>(
  bind: (name: Name) => Binding,
  ...names: Name[]
): Record<string, Binding> => Object.fromEntries(names.map((name) => [name, bind(name)]));

const BINDINGS: Record<string, Binding> = {
  ...bindAll<string>(attribute, "theme", "calculate", "heading", "compounding-options", "lead"),
  ...bindAll<string>(audience, "currency", "locale"),
  ...bindAll(setupKey, ...SETUP_KEYS),
  ...bindAll(fieldAttribute, "label", "step"),
  ...bindAll(bound, "min", "max"),
  ...bindAll<string>(rateCell, "months", "min-amount", "rate"),
  start: { read: startOf, write: setStart },
  figure: { read: () => "", write: (setup, _, name) => addFigure(setup, name) },
  move: { write: (setup, input, by) => move(setup, input, Number(by)) },
  "hide-options": { write: hideOptions },
  "add-rate": { write: addRateRow },
  "remove-rate": { write: (setup, index) => removeRateRow(setup, Number(index)) },
  all: { read: offersAll, write: (setup, _, value) => setOffersAll(setup, !!value) },
  part: {
    read: (setup, part) => !isListed(setup, "hide", part),
    write: (setup, part, value) => setListed(setup, "hide", part, !value),
  },
  slider: {
    read: (setup, input) => isListed(setup, "sliders", input),
    write: (setup, input, value) => setListed(setup, "sliders", input, !!value),
  },
  access: {
    read: (setup, input) =>
      !isShown(setup, input) ? "hidden" : isListed(setup, "locked", input) ? "fixed" : "open",
    write(setup, input, value) {
      setShown(setup, input, value !== "hidden");
      setListed(setup, "locked", input, value === "fixed");
    },
  },
};

function subjectOf(control: Control): string {
  const { input, subject } =
    control.closest<HTMLElement>("[data-input], [data-subject]")?.dataset ?? {};
  return input ?? subject ?? control.value;
}

const isCheckable = (
  control: Control,
): control is HTMLInputElement & { type: "checkbox" | "radio" } =>
  ["checkbox", "radio"].includes(control.type);

/** Whether the control is bound to the setup. */
export const isBound = ({ name }: Control): boolean => Object.hasOwn(BINDINGS, name);

export function applyControl(control: Control, setup: Setup): void {
  const value =
    isCheckable(control) && !control.checked
      ? ""
      : control.value.replace(/\s*\n\s*| {2,}/g, " ").trim();
  BINDINGS[control.name]?.write(setup, subjectOf(control), value);
}

function show(control: Control, value: string | boolean): void {
  if (isCheckable(control)) {
    control.checked = value === true || value === control.value;
    return;
  }
  const text = String(value);
  // A pasted snippet may have a value that the list does not offer.
  if (
    control instanceof HTMLSelectElement &&
    ![...control.options].some((option) => option.value === text)
  )
    control.add(new Option(text, text));
  control.value = text || (control.getAttribute("value") ?? "");
}

/** The control that is being typed in is left alone. */
export function updateControls(form: HTMLFormElement, setup: Setup, except?: Control): void {
  for (const control of form.querySelectorAll<Control>("[name]")) {
    const read = isBound(control) && control !== except && BINDINGS[control.name]?.read;
    if (read) show(control, read(setup, subjectOf(control)) ?? "");
  }
}
