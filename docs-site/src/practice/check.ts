import { Exact } from "~/figures/format.ts";

export interface KnownAnswer {
  value: string;
  says: string;
}

export interface Key {
  answer: string;
  mistakes: KnownAnswer[];
}

/** What to tell a student who gave `typed`, a plain decimal. */
export function check(typed: string, { answer, mistakes }: Key): { right: boolean; says: string } {
  const given = new Exact(typed);
  const toTheCent = (value: string): boolean => given.toDecimalPlaces(2).eq(value);
  const asTyped = (value: string): boolean =>
    new Exact(value).toDecimalPlaces(given.decimalPlaces()).eq(given);
  if (toTheCent(answer)) return { right: true, says: "Right, to the cent." };
  const says =
    (given.eq(new Exact(answer).round())
      ? "Right to the nearest dollar. Now give the cents."
      : undefined) ??
    mistakes.find(({ value }) => toTheCent(value))?.says ??
    (given.minus(answer).abs().lt(1)
      ? "Within a dollar. Keep every digit, and round to the cent at the end."
      : undefined) ??
    mistakes.find(({ value }) => asTyped(value))?.says ??
    `That is too ${given.gt(answer) ? "high" : "low"}. Check the rate for one period, and the number of periods.`;
  return { right: false, says };
}
