// The element's public names, from its custom elements manifest.
import manifest from "fv-calculator/custom-elements.json";
import type { AttributesByTag } from "~/embed/query.ts";

export interface Entry {
  name: string;
  description?: string;
  default?: string;
  type?: { text: string };
}

interface Member extends Entry {
  kind: string;
  static?: boolean;
  attribute?: string;
  parameters?: Entry[];
}

interface Declaration {
  tagName: string;
  description: string;
  attributes: Entry[];
  members?: Member[];
  events?: Entry[];
  slots?: Entry[];
  cssParts?: Entry[];
  cssProperties?: Entry[];
}

const declarations = manifest.modules.flatMap((module) => module.declarations as Declaration[]);

export function declarationOf(tag: string): Declaration {
  const found = declarations.find(({ tagName }) => tagName === tag);
  if (!found) throw new Error(`The manifest has no <${tag}>.`);
  return found;
}

export const calculator = declarationOf("fv-calculator");

export const attributesByTag: AttributesByTag = Object.fromEntries(
  declarations.map(({ tagName, attributes }) => [tagName, attributes.map(({ name }) => name)]),
);

export const choicesOf = (entry?: Entry): string[] =>
  Array.from(entry?.type?.text.matchAll(/"(.+?)"/g) ?? [], ([, choice = ""]) => choice);

export const optionsOf = (attribute: string): string[] =>
  choicesOf(calculator.attributes.find(({ name }) => name === attribute));

/** The properties and methods that mirror no attribute, each named as it is used. */
export const scriptMembers: Entry[] = (calculator.members ?? [])
  .filter(({ attribute }) => !attribute)
  .map(({ name, description = "", kind, parameters = [], static: isStatic }) => ({
    name: `${isStatic ? "FvCalculator." : ""}${name}${kind === "method" ? `(${parameters.map((each) => each.name).join(", ")})` : ""}`,
    description,
  }));
