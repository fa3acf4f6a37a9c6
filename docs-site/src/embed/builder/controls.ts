// Binds each form control to its part of the setup, by the control's `name`. A control in an
// input's row finds that input's name in the row's `data-input`.
import {
  isListed,
  setAttribute,
  setListed,
  setFieldAttribute,
  type Setup,
  fieldOf,
} from "./setup.ts";
import { isShown, offersAll, setOffersAll, setShown } from "./visibility.ts";

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** `subject` is the input's name, or the control's value outside a row. An unticked checkbox writes "". */
interface Binding {
  read(setup: Setup, subject: string): string | boolean | undefined;
  write(setup: Setup, subject: string, value: string): void;
}

const attribute = (name?: string): Binding => ({
  read: (setup, input) => setup.attributes[name ?? input],
  write: (setup, input, value) => setAttribute(setup, name ?? input, value),
});

const setupKey = (key: "kind" | "folder" | "accent" | "action" | "href" | "note"): Binding => ({
  read: (setup) => setup[key],
  write: (setup, _, value) => Object.assign(setup, { [key]: value }),
});

const fieldAttribute = (key: string): Binding => ({
  read: (setup, input) => fieldOf(setup, input)?.attributes[key],
  write: (setup, input, value) => setFieldAttribute(setup, input, key, value),
});

const bindAll = <Name extends string>(
  bind: (name: Name) => Binding,
  ...names: Name[]
): Record<string, Binding> => Object.fromEntries(names.map((name) => [name, bind(name)]));

const BINDINGS: Record<string, Binding> = {
  ...bindAll<string>(
    attribute,
    "currency",
    "locale",
    "theme",
    "calculate",
    "heading",
    "compounding-options",
  ),
  ...bindAll(setupKey, "kind", "folder", "accent", "action", "href", "note"),
  ...bindAll(fieldAttribute, "label", "min", "max", "step"),
  start: attribute(),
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

const subjectOf = (control: Control): string =>
  control.closest<HTMLElement>("[data-input]")?.dataset.input ?? control.value;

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
    if (isBound(control) && control !== except)
      show(control, BINDINGS[control.name]?.read(setup, subjectOf(control)) ?? "");
  }
}
