// Format 1:  #fv=1&for=2&rate=6&flow=amount:-400,frequency:monthly&scenario=label:Low,rate:4&end
// Links are stored data. Whatever changes here, every link of an earlier format must still open.
import { type Entry, plainEntry } from "../fields/entry.ts";
import { attributeOf, type Fields, type Inputs, type List, nameOf } from "../fields/field.ts";
import { type Draft, type Edits, type Item, itemOf, itemsOf, valueIn } from "../fields/draft.ts";

/** Long enough for the largest lists that a plan may have. */
export const MAX_LINK_LENGTH = 200_000;

const AFTER_ROUTE = /[?&](?=fv=\d)/;

/** The first calculator on a page needs no `for`. */
export const FIRST = "1";

/** Why a link cannot be opened. `most` is the limit on the list of which it has too many items. */
export type LinkFault = "damaged" | "too-long" | { most: number };

export const isFault = (link: Edits | LinkFault): link is LinkFault =>
  typeof link === "string" || "most" in link;

/** Also escapes what chat programs take for the end of a link, and text that is not valid Unicode. */
export const encode = (text: string): string =>
  new URLSearchParams({ "": text }).toString().slice(1).replace(/\+/g, "%20").replace(/\*/g, "%2A");

function itemText(list: List, item: Item): string {
  const usual = itemOf(list, {});
  const pairs = Object.entries(item).filter(
    ([name, { value, error }]) => !error && value !== usual[name]?.value,
  );
  return (
    pairs.map(([name, { value }]) => `${attributeOf(name)}:${encode(value)}`).join() || "label:"
  );
}

/** The fragment, without its `#`, for what differs from the owner's defaults. */
export function writeLink(inputs: Inputs, draft: Draft, defaults: Draft, address: string): string {
  const pairs = ["fv=1", ...(address === FIRST ? [] : [`for=${encode(address)}`])];
  for (const name of Object.keys(inputs.fields)) {
    const value = valueIn(draft, name);
    const isOwn = value !== valueIn(defaults, name) || defaults.main[name]?.isToday;
    if (!draft.main[name]?.error && isOwn) pairs.push(`${attributeOf(name)}=${encode(value)}`);
  }
  for (const [name, list] of Object.entries(inputs.lists)) {
    const [own = [], usual] = [draft, defaults].map((each) =>
      itemsOf(each, name).map((item) => itemText(list, item)),
    );
    if (own.join("&") !== usual?.join("&"))
      pairs.push(...(own.length ? own : [""]).map((text) => `${list.tag}=${text}`));
  }
  // The end marker detects truncated links, which would otherwise open with wrong values.
  return [...pairs, "end"].join("&");
}

function split(text: string, separator: string): [string, string] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, ""] : [text.slice(0, at), text.slice(at + 1)];
}

function readPair(fields: Fields, key: string, text: string): [string, Entry] {
  const name = nameOf(key);
  const field = Object.hasOwn(fields, name) && attributeOf(name) === key && fields[name];
  const entry = field && plainEntry(field, decodeURIComponent(text));
  if (!entry || entry.error) throw new URIError(key);
  return [name, entry];
}

function readItem(list: List, text: string): Item {
  const given = text.split(",").map((pair) => readPair(list.fields, ...split(pair, ":")));
  const item = itemOf(list, Object.fromEntries(given));
  if (Object.entries(item).some(([, { error }]) => error)) throw new URIError(list.tag);
  return item;
}

function readEdits({ fields, lists }: Inputs, pairs: [string, string][]): Edits | LinkFault {
  const edits: Edits = { main: {}, lists: {} };
  for (const [key, text] of pairs) {
    const found = Object.entries(lists).find(([, { tag }]) => tag === key);
    // `overpayment` names both a field and a list. Only an item has a colon, and only a list is empty.
    const isField = nameOf(key) in fields && /^[^:]+$/.test(text);
    if (found && !isField) {
      const [name, list] = found;
      const items = text ? itemsOf(edits, name) : [];
      if (text) items.push(readItem(list, text));
      if (items.length > list.most) return { most: list.most };
      edits.lists[name] = items;
    } else {
      const [name, entry] = readPair(fields, key, text);
      edits.main[name] = entry;
    }
  }
  return edits;
}

/** On a page with hash routing, keeps the route and appends the link as its query. */
export function withRoute(fragment: string, link: string): string {
  const [route = ""] = fragment.split(AFTER_ROUTE);
  return /^[/!]/.test(route) ? `${route}${route.includes("?") ? "&" : "?"}${link}` : link;
}

export const withoutRoute = (fragment: string): string =>
  fragment.slice(fragment.search(AFTER_ROUTE) + 1);

/** `undefined` if the fragment is not a calculator link, or is for another calculator. */
export function readLink(
  inputs: Inputs,
  fragment: string,
  addresses: string[],
): Edits | LinkFault | undefined {
  if (!fragment.startsWith("fv=")) return undefined;
  const pairs = fragment
    .slice(0, MAX_LINK_LENGTH)
    .split("&")
    .map((pair) => split(pair, "="));
  const valueOf = (wanted: string): string | undefined =>
    pairs.find(([key]) => key === wanted)?.[1];
  if (!addresses.map(encode).includes(valueOf("for") ?? FIRST)) return undefined;
  if (fragment.length > MAX_LINK_LENGTH) return "too-long";
  if (valueOf("fv") !== "1" || valueOf("end") !== "") return "damaged";
  try {
    return readEdits(
      inputs,
      pairs.filter(([key]) => !["fv", "for", "end"].includes(key)),
    );
  } catch {
    return "damaged";
  }
}
