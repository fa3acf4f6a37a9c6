import { Exact } from "~/figures/format.ts";

export interface KnownAnswer {
  value: string;
  message: string;
}

export interface AnswerKey {
  answer: string;
  /** A payment rounded up, where the nearest one ends just short of the target. */
  roundedUp?: string | undefined;
  mistakes: KnownAnswer[];
}

const equalToTheCent = (typed: string, value: string): boolean =>
  new Exact(typed).toDecimalPlaces(2).eq(value);

/** From the surest explanation of a wrong answer to the least sure. */
function diagnose(typed: string, { answer, mistakes }: AnswerKey): string {
  const given = new Exact(typed);
  if (given.eq(new Exact(answer).round()))
    return "Right to the nearest dollar. Now give the cents.";
  const exactly = mistakes.find(({ value }) => equalToTheCent(typed, value));
  if (exactly) return exactly.message;
  if (given.minus(answer).abs().lt(1))
    return "Within a dollar. Keep every digit, and round to the cent at the end.";
  const roughly = mistakes.find(({ value }) =>
    new Exact(value).toDecimalPlaces(given.decimalPlaces()).eq(given),
  );
  if (roughly) return roughly.message;
  return `That is too ${given.gt(answer) ? "high" : "low"}. Check the rate for one period, and the number of periods.`;
}

/** What to tell a student who gave `typed`, a plain decimal. */
export function check(typed: string, key: AnswerKey): { right: boolean; message: string } {
  if (key.roundedUp && equalToTheCent(typed, key.roundedUp))
    return { right: true, message: "Right. Rounded up, the payments reach the target in full." };
  const right = equalToTheCent(typed, key.answer);
  return { right, message: right ? "Right, to the cent." : diagnose(typed, key) };
}
