// All that a site owner has chosen. The controls, the preview and the snippet are each made from it.
import type { Embed, Tag } from "../embed.ts";
import type { Styles } from "../styles.ts";
import built from "./built.json";

export const KINDS = ["script", "module", "frame"] as const;

export interface Setup extends Embed, Styles {
  /** The id of the preset that it began as. A pasted snippet has none. */
  preset: string;
  kind: (typeof KINDS)[number];
  /** Where the owner keeps the files. Empty means this site. */
  folder: string;
  /** The button's text, where it leads, and its `data-query`. */
  action: string;
  href: string;
  query: string;
  note: string;
}

export const blankSetup = (): Setup => ({
  name: "fv-calculator",
  attributes: {},
  children: [],
  preset: "",
  kind: "script",
  folder: "",
  accent: "",
  font: "",
  radius: "",
  action: "",
  href: "",
  query: "",
  note: "",
});

export interface Input {
  name: string;
  label: string;
  kind: string;
  options: { value: string; text: string }[];
  inFirstView: boolean;
  /** The calculator offers it only if the page sets it. */
  onlyIfSet: boolean;
  /** The first input of the form's row that it is in. Empty if its place is fixed. */
  formRow: string;
}

export const INPUTS: Record<string, Input[]> = built.inputs;

/** The calculator reads names without regard to case or dashes. */
export const isSameName = (a = "", b = ""): boolean => normalized(a) === normalized(b);
const normalized = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, "");

export const modeOf = ({ attributes }: Embed): string =>
  Object.keys(INPUTS).find((mode) => isSameName(mode, attributes.mode)) ?? "savings";

export const inputsOf = (embed: Embed): Input[] => INPUTS[modeOf(embed)] ?? [];

/** An empty value removes the attribute. */
export function setAttribute({ attributes }: Tag, name: string, value: string): void {
  if (value) attributes[name] = value;
  else Reflect.deleteProperty(attributes, name);
}

export const listIn = ({ attributes }: Tag, list: string): string[] =>
  attributes[list]?.match(/[^\s,]+/g) ?? [];

export const isListed = (tag: Tag, list: string, name: string): boolean =>
  listIn(tag, list).some((each) => isSameName(each, name));

export function setListed(tag: Tag, list: string, name: string, listed: boolean): void {
  if (listed === isListed(tag, list, name)) return;
  const others = listIn(tag, list).filter((each) => !isSameName(each, name));
  setAttribute(tag, list, [...others, ...(listed ? [name] : [])].join(" "));
}

/** An input's `<fv-field>`. */
export const fieldOf = ({ children }: Embed, input: string): Tag | undefined =>
  children.find(
    ({ name, attributes }) => name === "fv-field" && isSameName(attributes.name, input),
  );

export function setFieldAttribute(embed: Embed, input: string, key: string, value: string): void {
  const field = fieldOf(embed, input) ?? { name: "fv-field", attributes: { name: input } };
  setAttribute(field, key, value);
  if (!embed.children.includes(field)) embed.children.push(field);
  if (Object.keys(field.attributes).length === 1)
    embed.children.splice(embed.children.indexOf(field), 1);
}

const translationOf = (locale = ""): string | undefined =>
  built.languages.find((each) => isSameName(each, locale.split(/[-_]/)[0]));

/** A locale's translation file. There is none for English or for an unsupported language. */
export function languageFile(locale?: string): string | undefined {
  const language = translationOf(locale);
  return language && `fv-calculator.${language}.js`;
}

/** What each mode's calculator is called, by language. */
export const TITLES: Record<string, Record<string, string>> = built.titles;

export const titleOf = (embed: Embed): string =>
  embed.attributes.heading ??
  TITLES[translationOf(embed.attributes.locale) ?? "en"]?.[modeOf(embed)] ??
  "";
