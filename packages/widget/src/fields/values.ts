// Converts form entries to engine input. The types are derived from the field table.
import type { Entry } from "./entry.ts";
import type { Field, Fields } from "./field.ts";

type ValueOf<Own extends Field> = Own extends { options: readonly (infer Option)[] }
  ? Option | (Own extends { counts: true } ? `${number}` : never)
  : string;

type MayBeAbsent =
  | { blank: "unset" }
  | { omitDefault: true }
  | { recurring: true }
  | { replaces: readonly string[] };

export type Values<Table extends Fields> = {
  [Name in keyof Table as Table[Name] extends MayBeAbsent ? never : Name]: ValueOf<Table[Name]>;
} & {
  [Name in keyof Table as Table[Name] extends MayBeAbsent ? Name : never]?: ValueOf<Table[Name]>;
};

export const isOneOff = (item: Record<string, Entry>): boolean => item.frequency?.value === "once";

/** An invalid entry becomes an empty string, so that the engine reports an issue for that field. */
export function valuesOf<Table extends Fields>(
  table: Table,
  item: Record<string, Entry>,
): Values<Table> {
  const values: Record<string, string> = {};
  for (const [name, { recurring, omitDefault, initial }] of Object.entries(table)) {
    const { value = "", error } = item[name] ?? {};
    if ((recurring && isOneOff(item)) || (omitDefault && value === initial)) continue;
    if (error) values[name] = "";
    else if (value) values[name] = value === "-0" ? "0" : value;
  }
  return values as Values<Table>;
}
