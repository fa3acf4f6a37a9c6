import type { Plan } from "../../common/types.ts";
import { readPlan } from "../../input/read-plan.ts";
import { anyNumber, balance, checked, record, refuse, type Rule, upTo } from "../../input/rules.ts";
import type { Terms } from "../../input/terms.ts";
import type { SimulationOptions } from "./types.ts";

const MOST_PATHS = 100_000;

const paths: Rule<number> = (value, field, issues) => {
  if (!anyNumber(value, field, issues)) return undefined;
  const count = Number(value);
  if (Number.isInteger(count) && count >= 1 && count <= MOST_PATHS) return count;
  return refuse(issues, field, "out-of-range", `must be a whole number from 1 to ${MOST_PATHS}`);
};

const optionKeys = record({ volatility: upTo(100n), target: balance, paths }, "volatility");

type Given = ReturnType<typeof optionKeys> & { terms: Terms };

export const readSimulation = (plan: Plan, options: SimulationOptions): Given =>
  checked((issues) => {
    const terms = readPlan(plan, issues);
    if (terms.method === "simple") {
      refuse(issues, "compounding", "unknown-option", "must not be simple in a simulation");
    }
    return { terms, ...optionKeys(options, "", issues) };
  });
