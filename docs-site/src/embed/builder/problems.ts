// What keeps a setup from becoming a snippet, in words for its owner.
import type { FvCalculator } from "fv-calculator";
import type { Tag } from "../embed.ts";
import { handOffProblem } from "./hand-off.ts";
import { boundsProblem, numberProblem } from "./numbers.ts";
import { rateTableProblem } from "./rate-table.ts";
import { fieldOf, inputsOf, type Setup } from "./setup.ts";
import { completeFolder, isLink, isWebFolder } from "./urls.ts";

export function inputProblem(setup: Setup, input: string): string | undefined {
  const field = fieldOf(setup, input);
  return numberProblem(setup, setup, input) ?? (field && boundsProblem(setup, field));
}

function valuesProblem(setup: Setup): string | undefined {
  const under = (title: string, problem?: string): string | undefined =>
    problem && `${title}: ${problem}`;
  const childProblem = (child: Tag): string | undefined =>
    child.name === "fv-field" ? boundsProblem(setup, child) : numberProblem(setup, child);
  return [
    ...inputsOf(setup).map(({ name, label }) =>
      under(fieldOf(setup, name)?.attributes.label ?? label, inputProblem(setup, name)),
    ),
    rateTableProblem(setup),
    // Only a pasted snippet has these, since they have no control.
    ...setup.children.map((child) => under(`<${child.name}> in your snippet`, childProblem(child))),
  ].find(Boolean);
}

function buttonProblem(setup: Setup): string | undefined {
  const { action, href } = setup;
  // A frame's button sends no figures.
  const query = setup.kind === "frame" ? "" : setup.query;
  if ((href || query) && !action) return "Give the button its text to get your snippet.";
  if (action && !(href && isLink(href)))
    return "Give the button an address, such as /apply or https://example.com/apply, to get your snippet.";
  return query ? handOffProblem(setup) : undefined;
}

/** A problem with the calculator itself, wherever its scripts are kept. */
export const calculatorProblem = (setup: Setup, preview: FvCalculator): string | undefined =>
  valuesProblem(setup) ??
  (preview.result
    ? buttonProblem(setup)
    : "Correct the marked input in the calculator to get your snippet.");

export function folderProblem({ kind, folder }: Setup): string | undefined {
  if (kind === "module" && !folder)
    return "A module has to come from your own server. Download the files and give your folder, or choose Script.";
  if (kind === "frame" || !folder || isWebFolder(completeFolder(folder))) return undefined;
  return "Unpack the download, upload its folder, and give that folder's web address, such as /fv-calculator/.";
}
