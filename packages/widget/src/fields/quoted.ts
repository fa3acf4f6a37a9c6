import type { Field } from "./field.ts";

/** Each reaches what a card or a small lender charges. */
const SCALES: Record<string, Pick<Field, "step" | "sliderRange">> = {
  quarter: { step: "0.05", sliderRange: [0, 10] },
  month: { step: "0.01", sliderRange: [0, 5] },
  week: { step: "0.01", sliderRange: [0, 1] },
  day: { step: "0.001", sliderRange: [0, 0.2] },
};

/** The field with the step and the slider that suit a rate for that time. */
export const quotedFor = (field: Field, ratePer = ""): Field =>
  field.quoted ? { ...field, ...SCALES[ratePer] } : field;
