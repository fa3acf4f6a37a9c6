// What follows each change: the page's address, the snippet and its Copy button.
import type { FvCalculator } from "fv-calculator";
import { find } from "~/dom.ts";
import { saveAddress } from "./history.ts";
import { measureReservedHeight } from "./measure.ts";
import { calculatorProblem, folderProblem } from "./problems.ts";
import type { Setup } from "./setup.ts";
import { snippetOf } from "./snippets.ts";

/** Measuring creates two more calculators, so it waits for a pause in the typing. */
const DEBOUNCE_MS = 150;

const snippet = find("#snippet");
const copy = find<HTMLButtonElement>("#copy");
const status = find("#copy-status");

let latestRequest = 0;
let pendingWrite = Promise.resolve();

async function write(current: () => Setup, preview: FvCalculator): Promise<void> {
  const request = ++latestRequest;
  snippet.ariaBusy = "true";
  await new Promise((resolve) => setTimeout(resolve, DEBOUNCE_MS));
  await preview.updateComplete;
  if (request !== latestRequest) return;
  const setup = structuredClone(current());
  saveAddress(setup);
  const problem = calculatorProblem(setup, preview) ?? folderProblem(setup);
  const text = problem ?? snippetOf(setup, await measureReservedHeight(setup));
  if (request !== latestRequest) return;
  snippet.ariaBusy = "false";
  copy.disabled = !!problem;
  if (snippet.textContent === text) return;
  snippet.textContent = text;
  status.textContent = "";
}

export function writeSoon(current: () => Setup, preview: FvCalculator): void {
  pendingWrite = write(current, preview);
}

copy.addEventListener("click", async () => {
  while (snippet.ariaBusy === "true") await pendingWrite;
  if (copy.disabled) return;
  try {
    await navigator.clipboard.writeText(snippet.textContent);
    status.textContent = "Copied. Paste it into your page.";
  } catch {
    getSelection()?.selectAllChildren(snippet);
    status.textContent = "It is selected: copy it from there.";
  }
});
