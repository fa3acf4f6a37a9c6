// An embed as the query of the frame page:  rate=6&theme=dark&flow=amount:-400,frequency:monthly
// These addresses are already in other people's pages, so the format must stay compatible.
import type { Embed, Tag } from "./embed.ts";

/** The attributes that each tag takes, by tag name. */
export type AttributesByTag = Record<string, string[]>;

const encode = (text: string): string => new URLSearchParams({ "": text }).toString().slice(1);
const decode = (text: string): string => new URLSearchParams(`=${text}`).get("") ?? "";

function pairs(text: string, separator: string, assignment: string): [string, string][] {
  return text.split(separator).map((pair) => {
    const [key = "", ...rest] = pair.split(assignment);
    return [key, rest.join(assignment)];
  });
}

/**
 * Unknown names are dropped, and passed to `onDropped`: an address must not be able
 * to set `onclick` or `style`.
 */
export function fromQuery(
  query: string,
  attributesByTag: AttributesByTag,
  onDropped?: (name: string, tag: string) => void,
): Embed {
  const isKnown = (key: string, name: string): boolean => {
    const known = !!attributesByTag[name]?.includes(key);
    if (!known && key) onDropped?.(key, name);
    return known;
  };
  const tag = (name: string, given: [string, string][]): Tag => ({
    name,
    attributes: Object.fromEntries(
      given.filter(([key]) => isKnown(key, name)).map(([key, text]) => [key, decode(text)]),
    ),
  });
  const given = pairs(query, "&", "=");
  // `overpayment` and `rate` each name both an attribute and a child. Only a child has a colon.
  const isChild = ([key, text]: [string, string]): boolean =>
    key !== "calculator" &&
    `fv-${key}` in attributesByTag &&
    (text.includes(":") || !attributesByTag["fv-calculator"]?.includes(key));
  const children = given
    .filter((pair) => pair[1] && isChild(pair))
    .map(([key, text]) => tag(`fv-${key}`, pairs(text, ",", ":")));
  const attributes = given.filter((pair) => !isChild(pair));
  return { ...tag("fv-calculator", attributes), children };
}

export function toQuery({ attributes, children }: Embed): string {
  const encodePairs = (values: Tag["attributes"], assignment: string): string[] =>
    Object.entries(values).map(([key, value]) => key + assignment + encode(value));
  const items = children.map(
    (child) => `${child.name.replace("fv-", "")}=${encodePairs(child.attributes, ":").join()}`,
  );
  return [...encodePairs(attributes, "="), ...items].join("&");
}

/** The embed with more pairs in its query. Those that are empty are left out. */
export const withPairs = (embed: Embed, pairs: Record<string, string>): Embed => ({
  ...embed,
  attributes: {
    ...embed.attributes,
    ...Object.fromEntries(Object.entries(pairs).filter(([, value]) => value)),
  },
});
