// Which inputs visitors see, and in what order. That depends on both `fields` and `hide`.
import type { Embed } from "../embed.ts";
import {
  type Input,
  inputsOf,
  isListed,
  isSameName,
  listIn,
  setAttribute,
  setListed,
} from "./setup.ts";

export const offersAll = (embed: Embed): boolean =>
  !embed.attributes.fields && !isListed(embed, "hide", "form");

const isGoalHidden = (embed: Embed, name: string): boolean =>
  name === "solve-for" && isListed(embed, "hide", "solve");

export function isShown(embed: Embed, name: string): boolean {
  if (isListed(embed, "hide", "form") || isGoalHidden(embed, name)) return false;
  return offersAll(embed) || isListed(embed, "fields", name);
}

const namesOf = (inputs: Input[]): string[] => inputs.map(({ name }) => name);

/** What the calculator offers when it has no `fields`. */
const usualInputs = (embed: Embed): Input[] =>
  inputsOf(embed).filter(
    ({ name, onlyIfSet }) =>
      !isGoalHidden(embed, name) &&
      (!onlyIfSet || name in embed.attributes || isListed(embed, "sliders", name)),
  );

/** In the visitor's order. */
function shownInputs(embed: Embed): Input[] {
  if (offersAll(embed)) return usualInputs(embed);
  const listed = listIn(embed, "fields").flatMap(
    (each) => inputsOf(embed).find(({ name }) => isSameName(name, each)) ?? [],
  );
  return [...new Set(listed)].filter(({ name }) => isShown(embed, name));
}

/** The inputs that are visible when the form opens, and not under "More options". */
export const inputsInView = (embed: Embed): string[] =>
  namesOf(shownInputs(embed).filter(({ inFirstView }) => inFirstView || !offersAll(embed)));

/** A list of all the usual inputs in their usual order is left out, which brings back "More options". */
function showOnly(embed: Embed, inputs: Input[]): void {
  const list = namesOf(inputs).join(" ");
  setAttribute(embed, "fields", list === namesOf(usualInputs(embed)).join(" ") ? "" : list);
  setListed(embed, "hide", "form", !list);
}

export function setOffersAll(embed: Embed, all: boolean): void {
  showOnly(embed, all ? usualInputs(embed) : shownInputs(embed).filter((each) => each.inFirstView));
}

/** Hides the inputs that are usually under "More options", except those with a slider. */
export function hideOptions(embed: Embed): void {
  const isKept = ({ name, kind, inFirstView }: Input): boolean =>
    inFirstView || kind === "list" || isListed(embed, "sliders", name);
  showOnly(embed, shownInputs(embed).filter(isKept));
}

/** An input that is shown again goes after the one that usually comes before it. */
export function setShown(embed: Embed, name: string, shown: boolean): void {
  if (shown === isShown(embed, name)) return;
  if (name === "solve-for") setListed(embed, "hide", "solve", !shown && offersAll(embed));
  if (shown === isShown(embed, name)) return;
  const all = inputsOf(embed);
  const at = namesOf(all).indexOf(name);
  const others = shownInputs(embed).filter((each) => each.name !== name);
  const previous = all.slice(0, at).findLast((each) => others.includes(each));
  if (shown)
    others.splice(previous ? others.indexOf(previous) + 1 : 0, 0, ...all.slice(at, at + 1));
  showOnly(embed, others);
}

/** Inputs that share a row of the form, such as years and months, move together. */
function moved(embed: Embed, name: string, by: number): Input[] | undefined {
  const inputs = shownInputs(embed);
  const rows = [...new Set(inputs.map(({ formRow }) => formRow))].filter(Boolean);
  const from = rows.indexOf(inputs.find((each) => each.name === name)?.formRow ?? "");
  if (from < 0 || !rows[from + by]) return undefined;
  rows.splice(from + by, 0, ...rows.splice(from, 1));
  const rank = ({ kind, formRow }: Input): number =>
    kind === "list" ? rows.length : rows.indexOf(formRow);
  return inputs.sort((a, b) => rank(a) - rank(b));
}

export const canMove = (embed: Embed, name: string, by: number): boolean =>
  !!moved(embed, name, by);

export function move(embed: Embed, name: string, by: number): void {
  const inputs = moved(embed, name, by);
  if (inputs) showOnly(embed, inputs);
}
