// All that a site owner has chosen. The controls, the preview and the snippet are each made from it.
import type { Embed, Tag } from "../embed.ts";
import built from "./built.json";

export interface Setup extends Embed {
  kind: "script" | "module" | "frame";
  /** Where the owner keeps the files. Empty means this site. */
  folder: string;
  accent: string;
  /** The button's text, and where it leads. */
  action: string;
  href: string;
  note: string;
}

export const blankSetup = (): Setup => ({
  name: "fv-calculator",
  attributes: {},
  children: [],
  kind: "script",
  folder: "",
  accent: "",
  action: "",
  href: "",
  note: "",
});

export interface Input {
  name: string;
  label: string;
  kind: string;
  options: { value: string; text: string }[];
  inFirstView: boolean;
}

export const INPUTS: Record<string, Input[]> = built.inputs;

/** The calculator reads names without regard to case or dashes. */
const isSameName = (a = "", b = ""): boolean => normalized(a) === normalized(b);
const normalized = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, "");

export const modeOf = ({ attributes }: Embed): string =>
  Object.keys(INPUTS).find((mode) => isSameName(mode, attributes.mode)) ?? "savings";

export const inputsOf = (embed: Embed): Input[] => INPUTS[modeOf(embed)] ?? [];

/** An empty value removes the attribute. */
export function setAttribute({ attributes }: Tag, name: string, value: string): void {
  if (value) attributes[name] = value;
  else Reflect.deleteProperty(attributes, name);
}

const listIn = ({ attributes }: Tag, list: string): string[] =>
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

/** A locale's translation file. There is none for English or for an unsupported language. */
export function languageFile(locale = ""): string | undefined {
  const language = built.languages.find((each) => isSameName(each, locale.split(/[-_]/)[0]));
  return language && `fv-calculator.${language}.js`;
}

/** Whether the button may link to `href`: a web page, an email address or a telephone number. */
export function isLink(href: string): boolean {
  try {
    return /^(https?|mailto|tel):$/.test(new URL(href, location.href).protocol);
  } catch {
    return false;
  }
}
