// A calculator's attributes and children as plain data, and their conversion to HTML and DOM elements.
export interface Tag {
  name: string;
  attributes: Record<string, string>;
}

export interface Embed extends Tag {
  children: Tag[];
}

/** A tag with an attribute for each key that has a value. */
export const tagOf = (name: string, values: object): Tag => ({
  name,
  attributes: Object.fromEntries(
    Object.entries(values)
      .filter(([, value]) => value !== "" && value !== undefined)
      .map(([key, value]) => [key.replace(/[A-Z]/g, "-$&").toLowerCase(), String(value)]),
  ),
});

/** Anything beyond ASCII is escaped too, so that a snippet survives a page in any encoding. */
export const escape = (text: string): string =>
  text.replace(/[&"<>]|[^ -~]/gu, (character) =>
    character === "&" ? "&amp;" : `&#${character.codePointAt(0)};`,
  );

export function tagMarkup({ name, attributes }: Tag, inside = ""): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(value)}"`);
  return `<${name}${pairs.join("")}>${inside}</${name}>`;
}

/** `extraLines` are lines of markup that follow the children. */
export function markupOf(embed: Embed, ...extraLines: string[]): string {
  const lines = [...embed.children.map((child) => tagMarkup(child)), ...extraLines].filter(Boolean);
  const inside = lines.map((line) => `\n  ${line}`).join("");
  return tagMarkup(embed, inside && `${inside}\n`);
}

export function tagElement({ name, attributes }: Tag): HTMLElement {
  const element = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  return element;
}

export function elementOf(embed: Embed): HTMLElementTagNameMap["fv-calculator"] {
  const element = tagElement(embed) as HTMLElementTagNameMap["fv-calculator"];
  element.append(...embed.children.map(tagElement));
  return element;
}
