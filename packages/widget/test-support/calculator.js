import { fixture, waitUntil } from "@open-wc/testing";
import "../src/index.ts";

export async function mount(attributes = "", children = "") {
  const wrapper = await fixture(
    `<div lang="en"><fv-calculator ${attributes}>${children}</fv-calculator></div>`,
  );
  const calculator = wrapper.firstElementChild;
  await calculator.updateComplete;
  return calculator;
}

export const control = (calculator, id) => calculator.shadowRoot.getElementById(id);

export const partOf = (calculator, part) =>
  calculator.shadowRoot.querySelector(`[part~="${part}"]`);

export const textOf = (calculator, part) =>
  partOf(calculator, part)?.textContent.replace(/\s+/g, " ").trim();

/** The big figure with its caption. */
export const headlineOf = (calculator) =>
  [...partOf(calculator, "answer").querySelectorAll(".caption, .headline")]
    .map((each) => each.textContent.replace(/\s+/g, " ").trim())
    .join(" ");

export const noteOf = (calculator, id) => control(calculator, `${id}-note`).textContent.trim();

export function enter(calculator, id, value) {
  const input = control(calculator, id);
  input.value = value;
  input.dispatchEvent(new Event(input.localName === "select" ? "change" : "input"));
  return calculator.updateComplete;
}

export function press(calculator, label) {
  [...calculator.shadowRoot.querySelectorAll("button")]
    .find((button) => button.textContent.trim() === label)
    .click();
  return calculator.updateComplete;
}

/** The labels of the changes that the results offer. After typing or a simulation they come late. */
export async function suggestionsOf(calculator) {
  const buttons = () => [...calculator.shadowRoot.querySelectorAll(".offers:not([inert]) button")];
  await waitUntil(() => buttons().length, "no suggestions", { timeout: 30_000 });
  return buttons().map((button) => button.textContent.trim());
}

/** Collects the console's warnings for each test of the suite that calls it. */
export function recordWarnings() {
  const warnings = [];
  const { warn } = console;
  beforeEach(() => {
    warnings.length = 0;
    console.warn = (message) => warnings.push(message);
  });
  afterEach(() => (console.warn = warn));
  return warnings;
}
