// A loan as one formula, in the visitor's numbers. Every result in it comes from the engine.
import { type Pausable, RATES_A_YEAR, timesAYear } from "@fv-calculator/engine/internal";
import type { Answered } from "../../mode.ts";
import { abs, isNegative, isZero, trimZeros } from "../../text/numbers/decimal-text.ts";
import { netRate, onePlus, paymentRate } from "../shared/working/formula.ts";
import { rateOver, type Step } from "../shared/working/steps.ts";
import { answerOf, type LoanAnswer, type LoanOutcome } from "./answer.ts";

export interface Annuity {
  steps: Step[];
  spreadsheet: string | undefined;
}

const operand = (value: string): string => (isNegative(value) ? `(${value})` : value);

/** The standard annuity formulas, with either symbols or numbers substituted. B is the balloon. */
function formulas(
  { P, B, PMT, i, n }: Record<"P" | "B" | "PMT" | "i" | "n", string>,
  { begin, hasBalloon, isZeroRate }: Record<"begin" | "hasBalloon" | "isZeroRate", boolean>,
): Record<"repayment" | "borrowed" | "part" | "interest" | "count", string> {
  const discount = `${onePlus(i)}^(-${n})`;
  const part = `${hasBalloon ? `(${P}-${B})` : P}/${n}`;
  const owed = hasBalloon ? `(${P}-${B}*${discount})` : P;
  const early = (sign: string): string => (begin ? sign + onePlus(i) : "");
  const presentValue = isZeroRate
    ? `${PMT}*${n}`
    : `${PMT}*(1-${discount})/${operand(i)}${early("*")}`;
  const paid = PMT + early("*");
  const count = isZeroRate
    ? `${P}/${PMT}`
    : `LN(${paid}/(${paid}-${P}*${operand(i)}))/LN${onePlus(i)}`;
  return {
    count: `⌈${count}⌉`,
    repayment: isZeroRate ? part : `${owed}*${operand(i)}/(1-${discount})${early("/")}`,
    borrowed: hasBalloon ? `${presentValue}+${B}${isZeroRate ? "" : `*${discount}`}` : presentValue,
    part,
    interest: `${P}*${operand(i)}`,
  };
}

function hasFormula({
  answer: { plan, projection, needsExtra },
  unknown,
  target,
}: Answered<LoanOutcome>): boolean {
  const m = timesAYear(plan.compounding);
  const isSteady =
    !plan.dayCount &&
    !plan.firstPaymentDate &&
    (!plan.method || plan.method === "equal-principal") &&
    isZero(plan.fee + plan.tax) &&
    !plan.flows &&
    !plan.rateChanges &&
    !plan.contributionYears &&
    isZero(plan.contributionGrowth);
  const hasOneRate =
    plan.compounding !== "simple" &&
    (plan.convention === "equivalent" || !m || m === timesAYear(plan.contributionFrequency));
  // A spreadsheet puts a balloon one period after the last of repayments made in advance.
  const hasStandardEnd =
    plan.timing === "end" || (isZero(target) && !plan.method && !plan.interestOnlyYears);
  const repays = isNegative(plan.contribution) && !isZero(projection.principal);
  const hasCount = unknown !== "years" || isZero(target);
  return (
    unknown !== "future-value" &&
    !needsExtra &&
    isSteady &&
    hasOneRate &&
    hasStandardEnd &&
    repays &&
    hasCount
  );
}

function flatSteps({ plan, projection, repaymentsAYear: q }: LoanAnswer): Annuity | undefined {
  const { principal, interest, payments, payment } = projection;
  // Rounding up can end the loan before all the interest is charged, and one sum may cover less
  // than a period.
  if (plan.paymentRounding || payments === 1) return undefined;
  const [P, n] = [trimZeros(principal), String(payments)];
  const yearly = `${operand(plan.rate)}/100${plan.ratePer ? `*${RATES_A_YEAR[plan.ratePer]}` : ""}`;
  const total = `${P}*${yearly}*${n}/${q}`;
  return {
    steps: [
      ["working.count", "n", n],
      ["working.flatInterest", "I", total, interest],
      ["working.repayment", "PMT", "(P+I)/n", `(${P}+${operand(interest)})/${n}`, payment],
    ],
    spreadsheet: `=(${P}+ROUND(${total},${plan.decimals}))/${n}`,
  };
}

/** `undefined` if no single formula gives the repayment. Overpayments are not included. */
export function* annuityOf(outcome: Answered<LoanOutcome>): Pausable<Annuity | undefined> {
  const { answer, unknown, target: balloon } = outcome;
  const { plan } = answer;
  const rows = answer.agreedRows;
  const skipped = answer.interestOnlyRows;
  const first = rows[skipped];
  if (plan.method === "flat") return flatSteps(answer);
  if (!hasFormula(outcome) || !first) return undefined;

  const [m, q] = [timesAYear(plan.compounding) ?? 1, answer.repaymentsAYear];
  const rate = paymentRate(plan, netRate(plan, m), m, q);
  const i = yield* rateOver(plan, q);
  const n = String(rows.length - skipped);
  const [principal, payment] = [trimZeros(plan.principal), abs(plan.contribution)];
  const begin = plan.timing === "begin";
  const variant = { begin, hasBalloon: !isZero(balloon), isZeroRate: isZero(i) };

  const inSymbols = formulas({ P: "P", B: "B", PMT: "PMT", i: "i", n: "n" }, variant);
  const inNumbers = formulas({ P: principal, B: balloon, PMT: payment, i, n }, variant);
  const both = (name: keyof typeof inSymbols): string[] => [inSymbols[name], inNumbers[name]];
  const repayment = (result: string): Step => [
    "working.repayment",
    "PMT",
    ...both("repayment"),
    result,
  ];
  const tail = `${balloon},${begin ? 1 : 0}`;

  const steps: Step[] = [["working.paymentRate", "i", rate, i]];
  if (skipped) steps.push(["working.interestOnly", ...both("interest"), rows[0]?.payment ?? ""]);
  // Rounding interest each period can end a loan one repayment earlier than the formula says.
  const isCounted = unknown === "years" && Math.round(Number(answer.solution) * q) === rows.length;
  steps.push(isCounted ? ["working.needed", "n", ...both("count"), n] : ["working.count", "n", n]);
  let spreadsheet: string | undefined;
  if (plan.method) {
    steps.push(["working.part", ...both("part"), payment]);
    spreadsheet = `=${inNumbers.part}+${principal}*(${rate})`;
  } else if (unknown === "contribution") {
    steps.push(repayment(payment));
    spreadsheet = `=PMT(${rate},${n},-${principal},${tail})`;
  } else if (unknown === "principal") {
    steps.push(["working.borrowed", "P", ...both("borrowed"), plan.principal]);
    spreadsheet = `=-PV(${rate},${n},${payment},${tail})`;
  } else if (unknown === "rate") {
    steps.push(repayment((yield* answerOf(plan, "contribution", balloon)).projection.payment));
    spreadsheet = `=PMT(${rate},${n},-${principal},${tail})`;
  } else spreadsheet = `=NPER(${rate},${payment},-${principal},${tail})`;
  if (!begin) {
    steps.push(["working.firstInterest", ...both("interest"), first.interest]);
    steps.push([
      "working.firstPrincipal",
      `${first.payment}-${operand(first.interest)}`,
      first.principal,
    ]);
  }
  return { steps, spreadsheet };
}
