// What `<fv-field>` says about one input: its label, its bounds and its step.
import { difference, isNegative, isZero, abs } from "../text/numbers/decimal-text.ts";
import type { Formats } from "../text/numbers/formats.ts";
import { attributeEntry, readOption, unquote } from "./entry.ts";
import { type Field, type Fields, isNumber } from "./field.ts";

/** The attributes of `<fv-field>`. The comment on an entry is its description in the reference. */
export const FIELD_ATTRIBUTES = {
  /** Required. The input, by its attribute's name. */
  name: "",
  /** Its label, as text. */
  label: "",
  /** The least that may be entered. For `years`, the bounds are on the whole term. */
  min: "",
  /** The most that may be entered. */
  max: "",
  /** What its slider and the arrow keys move by. */
  step: "",
};

/** Numbers are plain decimals. */
export type FieldConfig = Partial<Record<Exclude<keyof typeof FIELD_ATTRIBUTES, "name">, string>>;

export type FieldConfigs = Record<string, FieldConfig>;

const isBelow = (a: string, b: string): boolean => isNegative(difference(a, b));

/** The value, or the bound that it is beyond. */
export function clamp(value: string, { min, max }: FieldConfig = {}): string {
  if (min && isBelow(value, min)) return min;
  return max && isBelow(max, value) ? max : value;
}

export function isWithin(field: Field, value: string, config?: FieldConfig): boolean {
  const meant = field.signed === "ignored" ? abs(value) : value;
  return clamp(meant, config) === meant;
}

/** Whether the bounds leave both a deposit and a withdrawal. */
export const allowsBothSigns = ({ min = "-1", max = "1" }: FieldConfig = {}): boolean =>
  isBelow(min, "0") && isBelow("0", max);

/** Whether a size that is typed or slid into a field that now holds `value` is money taken out. */
export const isWithdrawal = ({ signed }: Field, config: FieldConfig, value: string): boolean =>
  signed === "direction" && (allowsBothSigns(config) ? isNegative(value) : Number(config.max) <= 0);

/** What cannot be used is reported to `warn`, and left out. */
export function readFieldConfigs(
  children: Record<string, string | null>[],
  fields: Fields,
  formats: Formats,
  warn: (name: string, message: string) => void,
): FieldConfigs {
  const configs: FieldConfigs = {};
  for (const child of children) {
    const given = unquote(child.name ?? "");
    const complain = (message: string): void => warn(`fv-field "${given}"`, message);
    const name = readOption({ options: Object.keys(fields) }, given) ?? "";
    const field = fields[name];
    if (!field) {
      complain("No input has this name.");
      continue;
    }
    const config = (configs[name] ??= {});
    if (child.label?.trim()) config.label = child.label.trim();
    for (const key of ["min", "max", "step"] as const) {
      if (!child[key]?.trim()) continue;
      const { value } = attributeEntry(field, child[key], formats);
      const movesNowhere = key === "step" && (isZero(value) || isNegative(value));
      if (value && isNumber(field) && !movesNowhere) config[key] = value;
      else complain(`"${child[key]}" is no ${key} for this input.`);
    }
    if (config.min && config.max && isBelow(config.max, config.min)) complain("min is above max.");
  }
  return configs;
}
