// Format 1:  #fv=1&for=2&rate=6&flow=amount:-400,frequency:monthly&scenario=label:Low,rate:4&end
// Links are stored data. Whatever changes here, every link of an earlier format must still open.
import { type Entry, plainEntry } from "../fields/entry.ts";
import {
  attributeOf,
  FIELD_NAMES,
  fieldsOf,
  LIST_NAMES,
  type ListName,
  LISTS,
  MOST_ITEMS,
} from "../fields/fields.ts";
import { type Draft, type Edits, type Item, itemOf } from "../state/draft.ts";

/** Room for the longest lists that a plan may have. */
export const MAX_LINK_LENGTH = 200_000;

const AFTER_ROUTE = /[?&](?=fv=\d)/;

/** The first calculator on a page needs no `for`. */
export const FIRST = "1";

/** Also escapes what chat programs take for the end of a link, and text that is not valid Unicode. */
const encode = (text: string): string =>
  new URLSearchParams({ "": text }).toString().slice(1).replace(/\+/g, "%20").replace(/\*/g, "%2A");

function itemText(list: ListName, item: Item): string {
  const usual = itemOf(list, {});
  const pairs = Object.entries(item).filter(
    ([name, { value, fault }]) => !fault && value !== usual[name]?.value,
  );
  return (
    pairs.map(([name, { value }]) => `${attributeOf(name)}:${encode(value)}`).join() || "label:"
  );
}

/** The fragment, without its `#`, for what differs from the owner's defaults. */
export function writeLink(draft: Draft, defaults: Draft, address: string): string {
  const pairs = ["fv=1", ...(address === FIRST ? [] : [`for=${encode(address)}`])];
  for (const name of FIELD_NAMES) {
    const { value, fault } = draft.main[name];
    if (!fault && value !== defaults.main[name].value)
      pairs.push(`${attributeOf(name)}=${encode(value)}`);
  }
  for (const list of LIST_NAMES) {
    const [own = [], usual] = [draft, defaults].map((each) =>
      each[list].map((item) => itemText(list, item)),
    );
    if (own.join("&") !== usual?.join("&"))
      pairs.push(...(own.length ? own : [""]).map((text) => `${LISTS[list].tag}=${text}`));
  }
  // Without a mark at the end, a link that was cut short would open with a wrong figure.
  return [...pairs, "end"].join("&");
}

function split(text: string, separator: string): [string, string] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, ""] : [text.slice(0, at), text.slice(at + 1)];
}

function readPair(key: string, text: string, list?: ListName): [string, Entry] {
  const [name, field] =
    Object.entries(fieldsOf(list)).find(([each]) => attributeOf(each) === key) ?? [];
  const entry = field && plainEntry(field, decodeURIComponent(text));
  if (!name || !entry || entry.fault) throw new URIError(key);
  return [name, entry];
}

function readEdits(pairs: [string, string][]): Edits {
  const edits: Edits = { main: {} };
  for (const [key, text] of pairs) {
    const list = LIST_NAMES.find((each) => LISTS[each].tag === key);
    if (!list) Object.assign(edits.main, Object.fromEntries([readPair(key, text)]));
    else if (!text) edits[list] = [];
    else {
      const item = itemOf(
        list,
        Object.fromEntries(text.split(",").map((pair) => readPair(...split(pair, ":"), list))),
      );
      const incomplete = Object.values(item).some(({ fault }) => fault);
      if (incomplete || (edits[list] ??= []).push(item) > MOST_ITEMS[list]) throw new URIError(key);
    }
  }
  return edits;
}

/** A page that is routed by its fragment keeps its route, and has the link as that route's query. */
export function withRoute(fragment: string, link: string): string {
  const [route = ""] = fragment.split(AFTER_ROUTE);
  return /^[/!]/.test(route) ? `${route}${route.includes("?") ? "&" : "?"}${link}` : link;
}

export const withoutRoute = (fragment: string): string =>
  fragment.slice(fragment.search(AFTER_ROUTE) + 1);

/** `undefined` where the fragment is no link of ours, or is meant for another calculator. */
export function readLink(fragment: string, addresses: string[]): Edits | "damaged" | undefined {
  if (!fragment.startsWith("fv=")) return undefined;
  const pairs = fragment
    .slice(0, MAX_LINK_LENGTH)
    .split("&")
    .map((pair) => split(pair, "="));
  const valueOf = (wanted: string): string | undefined =>
    pairs.find(([key]) => key === wanted)?.[1];
  if (!addresses.map(encode).includes(valueOf("for") ?? FIRST)) return undefined;
  if (fragment.length > MAX_LINK_LENGTH || valueOf("fv") !== "1" || valueOf("end") !== "")
    return "damaged";
  try {
    return readEdits(pairs.filter(([key]) => !["fv", "for", "end"].includes(key)));
  } catch {
    return "damaged";
  }
}
