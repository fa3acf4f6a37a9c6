// The embed builder: one setup, changed by the presets, the controls, the preview or a pasted snippet.
import type { FvCalculator } from "fv-calculator";
import { create, find } from "~/dom.ts";
import type { AttributesByTag } from "../query.ts";
import { readAddress } from "./address.ts";
import { type Control, isBound, updateControls, applyControl } from "./controls.ts";
import { downloadWithSample } from "./download.ts";
import { withEdits } from "./edits.ts";
import { listFigures } from "./hand-off.ts";
import { isAtSetup, pushAddress } from "./history.ts";
import { normalizeNumbers } from "./numbers.ts";
import { writeSoon } from "./output.ts";
import { readSnippet } from "./paste.ts";
import { presetNamed, withPreset } from "./presets.ts";
import { previewOf, updatePreview } from "./preview.ts";
import { calculatorProblem } from "./problems.ts";
import { showRateTable } from "./rate-table.ts";
import { describeRows, makeRows, sortRows } from "./rows.ts";
import { blankSetup, modeOf, type Setup } from "./setup.ts";
import { completeLink } from "./urls.ts";
import { offersAll } from "./visibility.ts";

await customElements.whenDefined("fv-calculator");

const form = find<HTMLFormElement>("#builder");
const previewBox = find("#preview");
const pasteStatus = find("#paste-status");
const optionsNote = find("#options-note");
const undo = find("#undo");
const attributesByTag: AttributesByTag = JSON.parse(form.dataset.attributesByTag ?? "");

let setup = blankSetup();
let preview: FvCalculator;
/** What was last read from the paste box. */
let pasted = "";

/** The setup, with whatever has since been entered in the preview. */
const current = (): Setup => withEdits(setup, preview, attributesByTag);

function normalize(): void {
  normalizeNumbers(setup);
  setup.href = completeLink(setup.href);
}

function show(shown: Setup, typedIn?: Control): void {
  showRateTable(shown);
  updateControls(form, shown, typedIn);
  describeRows(shown);
  Object.assign(form.dataset, { kind: shown.kind, mode: modeOf(shown) });
}

function showPreset(id: string): void {
  for (const choice of form.querySelectorAll<HTMLInputElement>("[name=preset]")) {
    choice.checked = choice.value === id;
    if (choice.checked) choice.closest("details")?.setAttribute("open", "");
  }
}

function load(next: Setup, notice = ""): void {
  setup = next;
  normalize();
  preview = previewOf(setup);
  previewBox.replaceChildren(preview);
  find("#notice").textContent = notice;
  undo.hidden = optionsNote.hidden = true;
  pasted = "";
  pasteStatus.replaceChildren();
  showPreset(setup.preset);
  makeRows(setup);
  listFigures(setup);
  show(setup);
  writeSoon(current, preview);
}

function loadAddress(): void {
  const { setup: next, warning } = readAddress(attributesByTag);
  load(next, warning);
}

function replace(next: Setup, notice: string): void {
  pushAddress(current(), next);
  load(next, notice);
  undo.hidden = false;
}

function choose(id: string): void {
  const preset = presetNamed(id);
  if (!preset) return;
  const kept =
    setup.action || setup.note ? " Check that your button and small print still apply." : "";
  replace(withPreset(setup, preset), `This calculator replaced the last.${kept}`);
}

function paste(text: string): void {
  if (text === pasted) return;
  const read = text && readSnippet(text, attributesByTag);
  if (typeof read === "string") pasteStatus.replaceChildren(read);
  else {
    replace(read.setup, "Your snippet replaced the last calculator.");
    const items = read.leftOut.map((each) => create("li", each));
    if (items.length)
      pasteStatus.append("It is below, ready to edit. This was left out:", create("ul", ...items));
    else pasteStatus.append("All of it is below, ready to edit.");
  }
  pasted = text;
}

function change(control: Control): void {
  setup = current();
  // Changing an attribute discards what was typed in that input, so copy the edits to attributes first.
  updatePreview(preview, setup);
  const offeredAll = offersAll(setup);
  applyControl(control, setup);
  normalize();
  if (offersAll(setup) || ["all", "hide-options"].includes(control.name)) optionsNote.hidden = true;
  else if (offeredAll) optionsNote.hidden = false;
  updatePreview(preview, setup);
  show(setup, control instanceof HTMLSelectElement ? undefined : control);
  writeSoon(current, preview);
}

function press(button: HTMLButtonElement): void {
  change(button);
  if (button.name === "move" || button.name === "hide-options") sortRows(setup);
  // The button may have been moved, hidden or removed, and so have lost the focus.
  const next: Record<string, string> = {
    "add-rate": "#rate-rows > :last-child input",
    "remove-rate": "[name=add-rate]",
    "hide-options": "[name=all]",
  };
  const selector = next[button.name];
  (selector ? find(selector) : button).focus();
}

form.addEventListener("input", ({ target }) => {
  const control = target as Control;
  if (control.name === "preset") choose(control.value);
  else if (control.name === "pasted") paste(control.value.trim());
  else if (isBound(control)) change(control);
});
// When typing ends, a control shows what was understood. That waits, since removing a control
// also ends its typing, while the form is only half rebuilt.
form.addEventListener("change", ({ target }) => {
  if (isBound(target as Control)) queueMicrotask(() => show(current()));
});
form.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLButtonElement && isBound(target)) press(target);
});
form.addEventListener("submit", (event) => event.preventDefault());

for (const type of ["fv-change", "input", "click"]) {
  previewBox.addEventListener(type, (event) => {
    if ((event.target as Element).slot === "action") event.preventDefault();
    writeSoon(() => {
      const edited = current();
      show(edited, document.activeElement as Control);
      return edited;
    }, preview);
  });
}

const download = find<HTMLAnchorElement>("#download");
download.addEventListener("click", (event) => {
  event.preventDefault();
  const status = find("#download-status");
  const problem = calculatorProblem(current(), preview);
  status.textContent = problem ?? "";
  if (problem) return;
  downloadWithSample(download.href, current()).catch(() => {
    status.textContent = "The files could not be fetched. Check your connection, and try again.";
  });
});

undo.addEventListener("click", () => history.back());
addEventListener("popstate", () => (isAtSetup() ? loadAddress() : writeSoon(current, preview)));
loadAddress();
