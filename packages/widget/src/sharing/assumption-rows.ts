import type { Answer } from "../calculation/outcome.ts";
import { type Field, fieldsOf, FIELDS, PLAN_FIELD_NAMES } from "../fields/fields.ts";
import type { View } from "../view.ts";

export interface Assumption {
  name: string;
  field: Field;
  value: string;
  /** The life event that it belongs to. */
  owner: string;
}

/** Every input behind the answer, for the file and for paper. Options not in use are left out. */
export function assumptionRows({ t }: View, { plan }: Answer): Assumption[] {
  const rows = PLAN_FIELD_NAMES.map((name): Assumption => ({
    name,
    field: FIELDS[name],
    value: String(plan[name as keyof typeof plan] ?? ""),
    owner: "",
  })).filter(
    ({ name, field, value }) => name !== "decimals" && !(field.more && value === field.initial),
  );
  for (const list of ["flows", "rateChanges"] as const) {
    plan[list]?.forEach((item, index) => {
      const kind =
        list === "rateChanges"
          ? "form.rateChange"
          : "frequency" in item && item.frequency === "once"
            ? "form.once"
            : "form.recurring";
      for (const [name, value] of Object.entries(item)) {
        rows.push({
          name,
          field: fieldsOf(list)[name] as Field,
          value: String(value),
          owner: `${t(kind)} ${index + 1}`,
        });
      }
    });
  }
  return rows;
}
