// How an input is described. The attributes, the form, links, files and the reference all come from
// tables of these, and the comment on an entry of a table is its description in the reference.
import { FREQUENCIES, type NamedFrequency } from "@fv-calculator/engine/internal";
import type { NumberKind } from "../text/numbers/read-number.ts";
import type { MessageKey } from "../text/i18n/messages.ts";

/** In the order in which "More options" has them. */
export const OPTION_GROUPS = ["payments", "dates", "costs", "uncertainty", "method"] as const;

type OptionGroup = (typeof OPTION_GROUPS)[number];

export interface Field {
  kind: NumberKind | "choice" | "text" | "date";
  /** The default, as a plain decimal or an option. Empty means not set. */
  initial: string;
  /** What an empty field means, where that is not 0. */
  blank?: "required" | "unset";
  /** The message for a number out of range, with the bounds that it names. */
  range?: readonly [key: MessageKey, min?: string, max?: string];
  /** What a time counts, where that is not years. */
  unit?: "month" | "age";
  /** A time that is a date instead, where the plan has a start date. */
  dated?: true;
  /** The plan leaves it out while it has its default. */
  omitDefault?: true;
  /** The field that must be set for this one to be offered. */
  needs?: string;
  /** What some of its options make of another field, for which nobody has yet chosen a value. */
  implies?: { name: string; to: Record<string, string> };
  /** The field whose value it has until it is set. */
  follows?: string;
  /** Usual values, each a press away and named by the message `preset.<value>`. */
  presets?: readonly string[];
  /** What an arrow key adds. */
  step?: string;
  /** The least that a slider covers, where the owner sets no bounds. */
  sliderRange?: readonly [from: number, to: number];
  /** A rate that is quoted for each `rate-per`, which its step and its slider then suit. */
  quoted?: true;
  /** How a negative number is entered: by a minus sign, as a withdrawal, or not at all as it means the same. */
  signed?: "minus" | "direction" | "ignored";
  options?: readonly string[];
  /** Also takes a number of times a year. */
  counts?: true;
  /** The subject under which it stands in "More options", with a line of help. */
  more?: OptionGroup;
  /** Under "More options", every value of it is an ordinary one, so it never counts as in use. */
  neutral?: true;
  /** The form has it only where the page, a link or a script has given it a value. */
  onlyIfSet?: true;
  /** In an item of a list: it has no meaning where the frequency is `once`. */
  recurring?: true;
  /** In an item of a list: it is there only where it is given, and then in place of these. */
  replaces?: readonly string[];
}

export type Fields = Record<string, Field>;

/** A list, whose items the child elements `<fv-TAG>` give. */
export interface List {
  tag: string;
  fields: Fields;
  most: number;
  /** What an item is called, and one that recurs if that differs. */
  titles: readonly [MessageKey, MessageKey?];
  /** An item holds only the fields in which it differs from the main plan. */
  overrides?: true;
}

export interface Inputs {
  fields: Fields;
  lists: Record<string, List>;
}

export const BALANCE = {
  kind: "amount",
  initial: "0",
  range: ["range.balance"],
  step: "1000",
  sliderRange: [0, 1_000_000],
} as const satisfies Field;

export const PAYMENT = {
  ...BALANCE,
  range: ["range.payment"],
  step: "50",
  sliderRange: [0, 10_000],
  signed: "direction",
} as const satisfies Field;

export const SHARE = { kind: "percent", initial: "0", step: "0.1" } as const satisfies Field;

export const RATE = {
  ...SHARE,
  range: ["range.rate", "-100", "10000"],
  signed: "minus",
} as const satisfies Field;

export const TIME = {
  kind: "time",
  initial: "0",
  range: ["range.time"],
  step: "1",
  sliderRange: [1, 40],
} as const satisfies Field;

export const OPEN_END = { ...TIME, initial: "", blank: "unset" } as const satisfies Field;

export const DATE = {
  kind: "date",
  initial: "",
  blank: "unset",
  more: "dates",
} as const satisfies Field;

export const REQUIRED = { initial: "", blank: "required" } as const;

/** The first option is the default. */
export const choice = <const Option extends string>(
  ...options: Option[]
): { kind: "choice"; initial: string; options: Option[] } => ({
  kind: "choice",
  initial: options[0] ?? "",
  options,
});

export const NAMED_FREQUENCIES = Object.keys(FREQUENCIES) as NamedFrequency[];

export const attributeOf = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

export const nameOf = (attribute: string): string =>
  attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

export const isNumber = ({ kind }: Field): boolean =>
  kind === "amount" || kind === "percent" || kind === "time";

/** Its sign is a choice beside it, or has no meaning. */
export const showsUnsigned = ({ signed }: Field): boolean =>
  signed === "direction" || signed === "ignored";
