// Whether pensions and other incomes cover the spending, in today's money.
import { isBelow, isNegative, isPositive, isZero, sum } from "../../text/numbers/decimal-text.ts";
import type { FormRetirement } from "./to-retirement.ts";

export const pensionStart = ({
  age,
  retirementAge,
  pensionAge = retirementAge,
}: FormRetirement): number => Math.max(Number(age), Number(pensionAge));

/** Whether the pension starts at the retirement age, and so moves with it. */
export const pensionFollows = ({ pension, pensionAge }: FormRetirement): boolean =>
  !isZero(pension) && pensionAge === undefined;

export const hasOtherIncome = ({ incomes = [] }: FormRetirement): boolean =>
  incomes.some(({ amount }) => isPositive(amount));

/** The monthly income less costs in the year from this age. Income that never rises is not relied on. */
export function incomeAt(input: FormRetirement, age: number): string {
  const { pension, inflation, incomes = [] } = input;
  const monthly = incomes.filter(
    ({ amount, frequency, rises, age: from, untilAge = "Infinity" }) =>
      frequency === "monthly" &&
      Number(from) <= age &&
      age < Number(untilAge) &&
      (rises !== "never" || isZero(inflation) || isNegative(amount)),
  );
  return sum(age < pensionStart(input) ? "0" : pension, ...monthly.map(({ amount }) => amount));
}

export function isCoveredAt(input: FormRetirement, age: number): boolean {
  const income = incomeAt(input, age);
  return isPositive(income) && !isBelow(income, input.spending);
}

/** The age from which income covers the spending in every year. `undefined` if it does not in the last. */
export function coveredFrom(input: FormRetirement): number | undefined {
  let age = Number(input.untilAge);
  while (age > Number(input.retirementAge) && isCoveredAt(input, age - 1)) age--;
  return age < Number(input.untilAge) ? age : undefined;
}

export const isAlwaysCovered = (input: FormRetirement): boolean =>
  coveredFrom(input) === Number(input.retirementAge);
