// A withdrawal is negative in a snippet, so its least is the `max` and its most the `min`. Visitors
// see it without a sign, and so the owner types it without one.
import type { Embed } from "../embed.ts";
import { numberFieldOf } from "./numbers.ts";
import { fieldOf, setAttribute, setFieldAttribute } from "./setup.ts";

export type Bound = "min" | "max";

const OPPOSITE = { min: "max", max: "min" } as const;

// These also take text that cannot be read yet.
const unsigned = (text = ""): string => text.replace(/^-/, "");
const negative = (text: string): string => (text && text !== "0" ? `-${unsigned(text)}` : text);
const isAboveZero = (text = ""): boolean => !text.startsWith("-") && /[1-9]/.test(text);

const maxOf = (embed: Embed, input: string): string | undefined =>
  fieldOf(embed, input)?.attributes.max;

function isWithdrawal(embed: Embed, input: string): boolean {
  if (numberFieldOf(embed, input)?.signed !== "direction") return false;
  const [start = "", max] = [embed.attributes[input], maxOf(embed, input)];
  return max ? !isAboveZero(max) && !isAboveZero(start) : start.startsWith("-");
}

/** Without a `max` it could also be a deposit, and only the sign tells which. */
const isOnlyWithdrawal = (embed: Embed, input: string): boolean =>
  isWithdrawal(embed, input) && !!maxOf(embed, input);

export const startOf = (embed: Embed, input: string): string | undefined =>
  isOnlyWithdrawal(embed, input) ? unsigned(embed.attributes[input]) : embed.attributes[input];

export const setStart = (embed: Embed, input: string, value: string): void =>
  setAttribute(embed, input, isOnlyWithdrawal(embed, input) ? negative(value) : value);

export function boundOf(embed: Embed, input: string, bound: Bound): string | undefined {
  const bounds = fieldOf(embed, input)?.attributes;
  return isWithdrawal(embed, input) ? unsigned(bounds?.[OPPOSITE[bound]]) : bounds?.[bound];
}

export function setBound(embed: Embed, input: string, bound: Bound, value: string): void {
  if (!isWithdrawal(embed, input)) return setFieldAttribute(embed, input, bound, value);
  setFieldAttribute(embed, input, OPPOSITE[bound], negative(value));
  if (!maxOf(embed, input)) setFieldAttribute(embed, input, "max", "0");
}
