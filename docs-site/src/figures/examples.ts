// The plans that several pages use.
import type { Plan } from "fv-calculator/engine";

export const simple: Plan = { principal: 1000, rate: 5, years: 3, compounding: "simple" };
export const annual: Plan = { principal: 2000, rate: 6, years: 5, compounding: "annually" };
export const monthly: Plan = { principal: 5000, rate: 8, years: 10, compounding: "monthly" };
export const saver: Plan = { principal: 10000, rate: 7, years: 20, contribution: 2000 };
export const halfCent: Plan = { principal: 1000, rate: 6.5, years: 2 };
