// A snippet may land on a page in any language, where `20,000` may mean 20. So each number and date
// is read as the preview reads it, and written in a form that means the same everywhere.
import { attributeEntry } from "../../../../packages/widget/src/fields/entry.ts";
import type { Field } from "../../../../packages/widget/src/fields/field.ts";
import {
  isBelow,
  isPositive,
  trimZeros,
} from "../../../../packages/widget/src/text/numbers/decimal-text.ts";
import { Formats } from "../../../../packages/widget/src/text/numbers/formats.ts";
import { repairLocale } from "../../../../packages/widget/src/text/numbers/locale.ts";
import { readMonths } from "../../../../packages/widget/src/text/numbers/read-number.ts";
import type { Embed, Tag } from "../embed.ts";
import built from "./built.json";
import { isSameName, modeOf } from "./setup.ts";

/** By mode, tag and attribute. */
const FIELDS = built.numberFields as unknown as Record<
  string,
  Record<string, Record<string, Field>>
>;

const BOUNDS = ["min", "max", "step"];

export const numberFieldOf = (embed: Embed, input = ""): Field | undefined =>
  Object.entries(FIELDS[modeOf(embed)]?.[embed.name] ?? {}).find(([name]) =>
    isSameName(name, input),
  )?.[1];

/** Without a language of its own, the preview has this page's. */
export function formatsOf({ attributes: { locale, currency = "USD" } }: Embed): Formats {
  const code = /^[a-z]{3}$/i.test(currency) ? currency.toUpperCase() : undefined;
  return new Formats(repairLocale(locale) ?? "en", code);
}

/** In an attribute, the amount 1.234 may be read as thousands. 1.2340 cannot. */
export const unambiguousAmount = (value: string): string =>
  /^-?\d{1,3}\.\d{3}$/.test(value) ? `${value}0` : value;

type Reading = { value: string; problem?: never } | { value?: never; problem: string };

function read(field: Field, key: string, text: string, formats: Formats): Reading {
  // As years, 7 months have no exact decimal. English units are read in every language.
  const months = key === "years" && readMonths(text, formats, true);
  if (months) return { value: `${months} months` };
  const { value, error, isToday } = attributeEntry(field, text, formats);
  if (typeof error === "object" && "whole" in error) {
    const decimal = unambiguousAmount(trimZeros(error.decimal));
    return { problem: `“${text}” could be ${error.whole} or ${decimal}. Type the one you mean.` };
  }
  if (error === "date") return { problem: `“${text}” is not a date. Write it as 2027-04-03.` };
  if (error) return { problem: `“${text}” is not a number. Use plain digits, such as 1500.` };
  if (isToday) return { value: "today" };
  return { value: field.kind === "amount" ? unambiguousAmount(value) : value };
}

function readingsIn(embed: Embed, tag: Tag): [key: string, reading: Reading][] {
  const formats = formatsOf(embed);
  const fieldFor = (key: string): Field | undefined =>
    tag.name === "fv-field" && BOUNDS.includes(key)
      ? numberFieldOf(embed, tag.attributes.name)
      : FIELDS[modeOf(embed)]?.[tag.name]?.[key];
  return Object.entries(tag.attributes).flatMap(([key, text]) => {
    const field = fieldFor(key);
    return field && text.trim() ? [[key, read(field, key, text, formats)]] : [];
  });
}

/** Text that cannot be read stays as it was typed. */
export function normalizeNumbers(embed: Embed): void {
  for (const tag of [embed, ...embed.children]) {
    for (const [key, { value }] of readingsIn(embed, tag)) if (value) tag.attributes[key] = value;
  }
}

/** Why the first unreadable number of a tag, or the one under `key`, cannot be read. */
export const numberProblem = (embed: Embed, tag: Tag, key?: string): string | undefined =>
  readingsIn(embed, tag).find(([each, { problem }]) => problem && (key ?? each) === each)?.[1]
    .problem;

/** The calculator ignores a bad bound, and warns only in the console, where no owner would see it. */
export function boundsProblem(embed: Embed, field: Tag): string | undefined {
  const { name, min, max, step } = field.attributes;
  if (!min && !max && !step) return undefined;
  const { kind = "date" } = numberFieldOf(embed, name) ?? {};
  if (kind === "date") return "Only a number of this calculator can have limits.";
  const unreadable = numberProblem(embed, field);
  if (unreadable) return unreadable;
  if ([min, max, step].some((bound) => bound && !/^-?[\d.]+$/.test(bound)))
    return "A limit is a plain number, and not a percent of another input.";
  if (min && max && isBelow(max, min)) return "The least is above the most.";
  return step && !isPositive(step) ? "The step must be above 0." : undefined;
}
