// Which inputs visitors see. That depends on both `fields` and `hide`.
import type { Embed } from "../embed.ts";
import { inputsOf, isListed, setAttribute, setListed } from "./setup.ts";

export const offersAll = (embed: Embed): boolean =>
  !embed.attributes.fields && !isListed(embed, "hide", "form");

export function isShown(embed: Embed, name: string): boolean {
  if (isListed(embed, "hide", "form")) return false;
  if (name === "solve-for" && isListed(embed, "hide", "solve")) return false;
  return offersAll(embed) || isListed(embed, "fields", name);
}

/** The inputs that are visible when the form opens, and not under "More options". */
export const inputsInView = (embed: Embed): string[] =>
  inputsOf(embed)
    .filter(({ name, inFirstView }) => isShown(embed, name) && (inFirstView || !offersAll(embed)))
    .map(({ name }) => name);

function showOnly(embed: Embed, names: string[]): void {
  setAttribute(embed, "fields", names.join(" "));
  setListed(embed, "hide", "form", !names.length);
}

/** Every input named in `fields` leaves "More options", so a new list starts from the visible ones. */
export function setOffersAll(embed: Embed, all: boolean): void {
  showOnly(embed, all ? [] : inputsInView(embed));
  if (all) setListed(embed, "hide", "form", false);
}

export function setShown(embed: Embed, name: string, shown: boolean): void {
  if (shown === isShown(embed, name)) return;
  if (name === "solve-for") setListed(embed, "hide", "solve", !shown && offersAll(embed));
  if (shown === isShown(embed, name)) return;
  const others = inputsInView(embed).filter((each) => each !== name);
  showOnly(embed, shown ? [...others, name] : others);
}
