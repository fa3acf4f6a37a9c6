// The plan as one spreadsheet formula. The displayed steps are built from the same expressions, so
// the two always agree.
import { RATES_A_YEAR, timesAYear } from "@fv-calculator/engine/internal";
import type { PlanAnswer } from "../outcome.ts";
import { hasCompoundingDates, hasEqualPeriods, termInYears } from "../payments.ts";
import type { FormPlan } from "../to-plan.ts";
import { isNegative, isZero, negate, trimZeros } from "../../../text/numbers/decimal-text.ts";

export interface Formula {
  /** Compounding periods per year (m) and payments per year (q). */
  m: number;
  q: number;
  years: string;
  /** The net rate for one compounding period. */
  rate: string;
  spreadsheet: string;
}

export const isWhole = (count: number): boolean => Math.abs(count - Math.round(count)) < 1e-9;

export const bracket = (expression: string): string =>
  /^[\d.%]+$/.test(expression) ? expression : `(${expression})`;
export const times = (expression: string, factor: number): string =>
  factor === 1 ? expression : `${bracket(expression)}*${factor}`;
const per = (expression: string, divisor: number): string =>
  divisor === 1 ? expression : `${expression}/${divisor}`;
/** 1 + x, without a plus sign before a minus. */
export const onePlus = (expression: string): string =>
  `(1${isNegative(expression) ? "" : "+"}${expression})`;

const termExpression = ({ years = "0", months = "0" }: FormPlan): string =>
  isZero(months) ? trimZeros(years) : `${trimZeros(years)}+${months}/12`;

function hasOneFormula({ plan, projection }: PlanAnswer, m: number, q: number): boolean {
  const years = termInYears(plan);
  const pays = !isZero(plan.contribution);
  if (!hasEqualPeriods(plan)) return false;
  if (plan.flows || plan.rateChanges || plan.rounding !== "final" || projection.depletedAt)
    return false;
  if (
    pays &&
    !(
      isZero(plan.contributionGrowth) &&
      Number(plan.contributionYears ?? years) >= years &&
      isWhole(years * q)
    )
  )
    return false;
  // Simple interest has a floor at zero, and takes withdrawals from the interest first.
  if (plan.compounding === "simple")
    return !isNegative(plan.contribution) && !isNegative(plan.rate) && isZero(plan.fee);
  return (
    !hasCompoundingDates(plan) ||
    plan.convention === "equivalent" ||
    (isWhole(years * m) && (!pays || q === m))
  );
}

export function netRate(plan: FormPlan, m: number): string {
  const { rate, rateType, compounding, tax, fee } = plan;
  const percent = `${trimZeros(rate)}%`;
  const n = RATES_A_YEAR[plan.ratePer ?? "year"];
  const isEffective = rateType === "effective" && compounding !== "simple";
  let net = n === m ? percent : per(times(percent, n), m);
  if (isEffective && compounding === "continuous")
    net = `LN${onePlus(percent)}${n > 1 ? `*${n}` : ""}`;
  else if (isEffective && n !== m) net = `${onePlus(percent)}^${m > 1 ? `(${n}/${m})` : n}-1`;
  if (!isZero(tax) && !isNegative(rate)) net = `${bracket(net)}*(1-${tax}%)`;
  if (isZero(fee)) return net;
  return hasCompoundingDates(plan)
    ? `${onePlus(net)}*(1-${per(`${fee}%`, m)})-1`
    : `${net}-${fee}%`;
}

/** The rate from one payment to the next, given that of a compounding period. */
export function paymentRate({ compounding }: FormPlan, rate: string, m: number, q: number): string {
  if (compounding === "continuous") return `EXP(${q === 1 ? rate : per(bracket(rate), q)})-1`;
  return q === m ? rate : `${onePlus(rate)}^(${m}/${q})-1`;
}

/** Simple interest on n level payments: on average they are held for (n ± 1)/2 payment periods. */
export const simpleAnnuity = (
  timing: string,
  payment: string,
  count: string,
  rate: string,
  q: number,
): string =>
  `${payment}*${bracket(count)}*(1+${rate}*(${count}${timing === "begin" ? "+" : "-"}1)/${2 * q})`;

/** `undefined` where no single formula gives the plan's figure. */
export function formulaOf(answer: PlanAnswer): Formula | undefined {
  const { plan } = answer;
  const [principal, contribution] = [trimZeros(plan.principal), trimZeros(plan.contribution)];
  const pays = !isZero(contribution);
  const m = timesAYear(plan.compounding) ?? 1;
  const q = pays ? (timesAYear(plan.contributionFrequency) ?? 1) : m;
  if (!hasOneFormula(answer, m, q)) return undefined;

  const years = termExpression(plan);
  const rate = netRate(plan, m);
  const count = times(years, q);
  const paid = (amount: string): string => (isZero(amount) ? "0" : negate(amount));
  const spreadsheet =
    plan.compounding === "simple"
      ? `=${principal}*(1+${rate}*${bracket(years)})${pays ? `+${simpleAnnuity(plan.timing, contribution, count, rate, q)}` : ""}`
      : `=FV(${paymentRate(plan, rate, m, q)},${count},${paid(contribution)},${paid(principal)},${plan.timing === "begin" ? 1 : 0})`;
  return { m, q, years, rate, spreadsheet };
}
