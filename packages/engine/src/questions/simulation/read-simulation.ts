import type { Issue } from "../../common/plan-error.ts";
import type { Plan } from "../../common/types.ts";
import { readPlan } from "../../input/read-plan.ts";
import {
  addIssue,
  anyNumber,
  balance,
  record,
  type Rule,
  upTo,
  validated,
} from "../../input/rules.ts";
import type { Terms } from "../../input/terms.ts";
import type { SimulationOptions } from "./types.ts";

export const USUAL_PATHS = 10_000;
const MAX_PATHS = 100_000;

const paths: Rule<number> = (value, field, issues) => {
  if (!anyNumber(value, field, issues)) return undefined;
  const count = Number(value);
  if (Number.isInteger(count) && count >= 1 && count <= MAX_PATHS) return count;
  return addIssue(issues, field, "out-of-range", `must be a whole number from 1 to ${MAX_PATHS}`);
};

const optionKeys = record({ volatility: upTo(100n), target: balance, paths }, "volatility");

type Given = ReturnType<typeof optionKeys> & { terms: Terms };

export function checkCompounds({ interestMethod }: Terms, issues: Issue[]): void {
  if (interestMethod === "simple")
    addIssue(issues, "compounding", "unknown-option", "must not be simple in a simulation");
}

export const readSimulation = (plan: Plan, options: SimulationOptions): Given =>
  validated((issues) => {
    const terms = readPlan(plan, issues);
    checkCompounds(terms, issues);
    return { terms, ...optionKeys(options, "", issues) };
  });
