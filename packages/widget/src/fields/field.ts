// Field definitions. The attributes, form, links, exports and reference are all generated from
// tables of these. The comment on a table entry is its description in the reference.
import { FREQUENCIES, type NamedFrequency } from "@fv-calculator/engine/internal";
import type { NumberKind } from "../text/numbers/read-number.ts";
import type { MessageKey } from "../text/i18n/messages.ts";

/** In display order under "More options". */
export const OPTION_GROUPS = [
  "payments",
  "dates",
  "costs",
  "purchase",
  "uncertainty",
  "method",
] as const;

type OptionGroup = (typeof OPTION_GROUPS)[number];

export interface Field {
  kind: NumberKind | "choice" | "text" | "date";
  /** The default, as a plain decimal or an option. Empty means not set. */
  initial: string;
  /** How an empty field is treated. By default it is 0. */
  blank?: "required" | "unset";
  /** The out-of-range message, with the bounds that it quotes. */
  range?: readonly [key: MessageKey, min?: string, max?: string];
  /** The unit of a time field. Years by default. */
  unit?: "month" | "age";
  /** A time field that also accepts a date when the plan has a start date. */
  dated?: true;
  /** Omitted from the plan while it has its default value. */
  omitDefault?: true;
  /** Shown only when this other field is set. */
  needs?: string;
  /** Maps this field's options to values of another field, applied while that one is at its default. */
  implies?: { name: string; to: Record<string, string> };
  /** The field whose value is used while this one is unset. */
  follows?: string;
  /** An amount that may also be given as a percent of this other field, such as `10%`. */
  percentOf?: { name: string; step: string; sliderRange: readonly [from: number, to: number] };
  /** Stands in the empty field, in place of the value that it follows. */
  unsetText?: MessageKey;
  /** Common values shown as buttons, labelled by the message `preset.<value>`, each with a `rate` to go with it. */
  presets?: Record<string, string>;
  /** The arrow key increment. */
  step?: string;
  /** The slider's minimum range, used when the owner sets no bounds. */
  sliderRange?: readonly [from: number, to: number];
  /** A rate per `rate-per` period. Its step and slider range depend on that period. */
  quoted?: true;
  /** How negatives are entered: with a minus sign, with a deposit/withdrawal select, or not at all. */
  signed?: "minus" | "direction" | "ignored";
  options?: readonly string[];
  /** Also accepts a number of times per year. */
  counts?: true;
  /** Its group under "More options", where it gets a line of help. */
  more?: OptionGroup;
  /** Never counted as "in use" under "More options", because all its values are ordinary. */
  neutral?: true;
  /** Shown only if the page, a link or a script has set it. */
  onlyIfSet?: true;
  /** In a list item: ignored when the frequency is `once`. */
  recurring?: true;
  /** In a list item: present only if given, and then replaces these fields. */
  replaces?: readonly string[];
}

export type Fields = Record<string, Field>;

/** A list whose items come from `<fv-TAG>` child elements. */
export interface List {
  tag: string;
  fields: Fields;
  most: number;
  /** The title of an item, and optionally a different one for a recurring item. */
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

/** The field while its amount is given as a percent. */
export const percentFieldOf = ({ percentOf }: Field): Field => ({ ...SHARE, ...percentOf });

/** The sign is either chosen in a separate select or irrelevant. */
export const showsUnsigned = ({ signed }: Field): boolean =>
  signed === "direction" || signed === "ignored";
