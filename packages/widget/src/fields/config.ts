// The per-input configuration from `<fv-field>`: label, bounds and step.
import { abs, isBelow, isNegative, isZero, percentIn } from "../text/numbers/decimal-text.ts";
import type { Formats } from "../text/numbers/formats.ts";
import { attributeEntry, readOption, unquote } from "./entry.ts";
import { type Field, type Fields, isNumber } from "./field.ts";

/** The attributes of `<fv-field>`. The comment on an entry is its description in the reference. */
export const FIELD_ATTRIBUTES = {
  /** Required. The attribute name of the input to configure, such as `rate`. With a label alone, also `answer` for the big figure, or the part of a total such as `interest`. */
  name: "",
  /** Replaces the input's label. Plain text. */
  label: "",
  /** The lowest value allowed. For `years`, the bounds apply to the whole term, including months. */
  min: "",
  /** The highest value allowed. */
  max: "",
  /** The increment for the slider and the arrow keys. */
  step: "",
};

/** The totals that an owner can name, by their parts, each with the key of its usual name. */
export const NAMED_TOTALS: Record<string, string> = {
  principal: "total.principal",
  contributions: "total.contributions",
  withdrawals: "total.withdrawals",
  interest: "total.interest",
  fees: "total.fees",
  tax: "total.tax",
  costs: "total.costs",
  futureValue: "total.balance",
  realValue: "total.realBalance",
};

/** Numbers are plain decimals. */
export type FieldConfig = Partial<Record<Exclude<keyof typeof FIELD_ATTRIBUTES, "name">, string>>;

export type FieldConfigs = Record<string, FieldConfig>;

export function clamp(value: string, { min, max }: FieldConfig = {}): string {
  if (min && isBelow(value, min)) return min;
  return max && isBelow(max, value) ? max : value;
}

/** A percent must be turned into its amount first. */
export function isWithin(field: Field, value: string, config?: FieldConfig): boolean {
  const compared = field.signed === "ignored" ? abs(value) : value;
  return clamp(compared, config) === compared;
}

/** Whether the bounds allow both deposits and withdrawals. */
export const allowsBothSigns = ({ min = "-1", max = "1" }: FieldConfig = {}): boolean =>
  isBelow(min, "0") && isBelow("0", max);

/** Whether an unsigned amount entered in a field that currently holds `value` is a withdrawal. */
export const isWithdrawal = ({ signed }: Field, config: FieldConfig, value: string): boolean =>
  signed === "direction" && (allowsBothSigns(config) ? isNegative(value) : Number(config.max) <= 0);

/** Invalid attributes are reported to `warn` and ignored. */
export function readFieldConfigs(
  children: Record<string, string | null>[],
  fields: Fields,
  formats: Formats,
  warn: (name: string, message: string) => void,
): FieldConfigs {
  const configs: FieldConfigs = {};
  for (const child of children) {
    const given = unquote(child.name ?? "");
    const warnField = (message: string): void => warn(`fv-field "${given}"`, message);
    const name = readOption(
      { options: [...Object.keys({ ...fields, ...NAMED_TOTALS }), "answer"] },
      given,
    );
    if (!name) {
      warnField("No input has this name.");
      continue;
    }
    const [field, config] = [fields[name], (configs[name] ??= {})];
    if (child.label?.trim()) config.label = child.label.trim();
    for (const key of ["min", "max", "step"] as const) {
      if (!field || !child[key]?.trim()) continue;
      const { value } = attributeEntry(field, child[key], formats);
      const isInvalidStep = key === "step" && (isZero(value) || isNegative(value));
      if (value && isNumber(field) && !isInvalidStep && !percentIn(value)) config[key] = value;
      else warnField(`"${child[key]}" is no ${key} for this input.`);
    }
    if (config.min && config.max && isBelow(config.max, config.min)) warnField("min is above max.");
  }
  return configs;
}
