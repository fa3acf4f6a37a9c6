import type { Field } from "./field.ts";

/** Each range is wide enough for credit card and small-loan rates. */
const SCALES: Record<string, Pick<Field, "step" | "sliderRange">> = {
  quarter: { step: "0.05", sliderRange: [0, 10] },
  month: { step: "0.01", sliderRange: [0, 5] },
  week: { step: "0.01", sliderRange: [0, 1] },
  day: { step: "0.001", sliderRange: [0, 0.2] },
};

/** The field with a step and slider range suited to the rate period. */
export const quotedFor = (field: Field, ratePer = ""): Field =>
  field.quoted ? { ...field, ...SCALES[ratePer] } : field;
