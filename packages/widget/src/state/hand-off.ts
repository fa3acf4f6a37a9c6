// Keeps the visitor's figures in the address of the owner's button, by its `data-query`.
import { timeAt } from "@fv-calculator/engine/internal";
import { type Draft, goalOf } from "../fields/draft.ts";
import { nameOf } from "../fields/field.ts";
import { isUnknown } from "../fields/permissions.ts";
import { amountOf, baseValue, placesOf } from "../fields/purchase.ts";
import type { Answer } from "../mode.ts";
import { childrenOf } from "../page/children.ts";
import { abs, percentIn } from "../text/numbers/decimal-text.ts";
import { wholeMonthsIn } from "../text/numbers/months.ts";
import { encode } from "./link.ts";
import type { Store } from "./store.ts";

/** Each link's address as the owner wrote it, and as it was last set here. */
const addresses = new WeakMap<Element, { written: string; set: string }>();

function termInMonths({ plan: { startDate, endDate, years = 0, months = 0 } }: Answer): number {
  const term =
    startDate && endDate ? timeAt(startDate, endDate) : Number(years) + Number(months) / 12;
  return wholeMonthsIn(term);
}

/** An input's value as the answer used it: solved, or as an amount where it was a percent. */
function inputValue({ settings }: Store, draft: Draft, answer: Answer, name: string): string {
  const { signed, percentOf } = settings.mode.fields[name] ?? {};
  const used: unknown = Reflect.get(answer.plan, name);
  let value = baseValue(draft.main, name);
  if (isUnknown(name, goalOf(draft)))
    value = String(used ?? (name === "endDate" ? "" : answer.solution));
  else if (percentOf && percentIn(value))
    value = String(
      used ?? amountOf(value, baseValue(draft.main, percentOf.name), placesOf(draft.main)),
    );
  return signed === "ignored" ? abs(value) : value;
}

function placeholder(store: Store, answer: Answer, key: string, shareUrl: () => string): string {
  if (key === "answer") return abs(answer.solution ?? answer.projection.futureValue);
  if (key === "term-months") return String(termInMonths(answer));
  if (key === "link") return shareUrl();
  if (Object.hasOwn(store.settings.mode.fields, nameOf(key)))
    return inputValue(store, store.draft, answer, nameOf(key));
  store.warn("data-query", `{${key}} is not an input, {answer}, {term-months} or {link}.`);
  return "";
}

/** The address with these pairs in its query, in place of any of the same names. */
function withPairs(address: string, pairs: [string, string][]): string {
  const [, path = "", query = "", fragment = ""] = /^([^?#]*)\??([^#]*)(.*)$/s.exec(address) ?? [];
  const isReplaced = (pair: string): boolean =>
    pairs.some(([key]) => new URLSearchParams(pair).has(key));
  const kept = query.split("&").filter((pair) => pair && !isReplaced(pair));
  const added = pairs.map((pair) => pair.map(encode).join("="));
  return `${path}?${[...kept, ...added].join("&")}${fragment}`;
}

/** While there is no answer, a link is as the owner wrote it. */
export function updateHandOffs(
  host: Element,
  store: Store,
  answer: Answer | undefined,
  shareUrl: () => string,
): void {
  for (const link of childrenOf(host, "a[href]") as HTMLAnchorElement[]) {
    const now = link.getAttribute("href") ?? "";
    const known = addresses.get(link);
    const written = known?.set === now ? known.written : now;
    // In a `javascript:` address the values would be code.
    const query = link.protocol === "javascript:" ? "" : (link.dataset.query ?? "");
    const pairs = [...new URLSearchParams(answer ? query : "")].map(
      ([key, text]): [string, string] => [
        key,
        text.replace(/{([\w-]+)}/g, (_, name: string) =>
          placeholder(store, answer as Answer, name, shareUrl),
        ),
      ],
    );
    const set = pairs.length ? withPairs(written, pairs) : written;
    addresses.set(link, { written, set });
    if (set !== now) link.setAttribute("href", set);
  }
}
