// The embed builder: one setup, changed by the presets, the controls, the preview or a pasted snippet.
import type { FvCalculator } from "fv-calculator";
import { create, find } from "~/dom.ts";
import type { AttributesByTag } from "../query.ts";
import { type Control, isBound, updateControls, applyControl } from "./controls.ts";
import { withEdits } from "./edits.ts";
import { writeSoon } from "./output.ts";
import { readSnippet } from "./paste.ts";
import { localizeLabels, type Preset, presetNamed, PRESETS, withPreset } from "./presets.ts";
import { previewOf, updatePreview } from "./preview.ts";
import { describeRows, makeRows } from "./rows.ts";
import { blankSetup, type Setup } from "./setup.ts";

await customElements.whenDefined("fv-calculator");

const form = find<HTMLFormElement>("#builder");
const previewBox = find("#preview");
const attributesByTag: AttributesByTag = JSON.parse(form.dataset.attributesByTag ?? "");

let setup = blankSetup();
let preset: Preset | undefined;
let preview: FvCalculator;

/** The setup, with whatever has since been entered in the preview. */
const current = (): Setup => withEdits(setup, preview, attributesByTag);

function show(shown: Setup, typedIn?: Control): void {
  updateControls(form, shown, typedIn);
  describeRows(shown);
  form.dataset.kind = shown.kind;
}

function load(next: Setup, from?: Preset): void {
  [setup, preset, preview] = [next, from, previewOf(next)];
  previewBox.replaceChildren(preview);
  for (const choice of form.querySelectorAll<HTMLInputElement>("[name=preset]"))
    choice.checked = choice.value === from?.id;
  makeRows(setup);
  show(setup);
  writeSoon(current, preview);
}

function change(control: Control): void {
  setup = current();
  // Changing an attribute discards what was typed in that input, so copy the edits to attributes first.
  updatePreview(preview, setup);
  applyControl(control, setup);
  if (control.name === "locale" && preset) localizeLabels(setup, preset);
  updatePreview(preview, setup);
  show(setup, control);
  writeSoon(current, preview);
}

function paste(text: string): void {
  const read = text.trim() && readSnippet(text, attributesByTag);
  const report = find("#paste-status");
  if (typeof read === "string") return report.replaceChildren(read);
  load(read.setup);
  const items = read.leftOut.map((each) => create("li", each));
  if (items.length)
    report.replaceChildren(
      "It is below, ready to edit. This was left out:",
      create("ul", ...items),
    );
  else report.replaceChildren("All of it is below, ready to edit.");
}

form.addEventListener("input", ({ target }) => {
  const control = target as Control;
  const chosen = control.name === "preset" && presetNamed(control.value);
  if (chosen) load(withPreset(setup, chosen), chosen);
  else if (control.name === "pasted") paste(control.value);
  else if (isBound(control)) change(control);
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

const first = presetNamed(new URLSearchParams(location.search).get("preset")) ?? PRESETS[0];
if (first) load(withPreset(setup, first), first);
