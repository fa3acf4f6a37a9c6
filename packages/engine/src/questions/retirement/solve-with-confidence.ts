// Goals that must hold in a share of simulated markets.
import { compare, formatUnits, powerOfTen } from "../../arithmetic/fraction.ts";
import { searchLargest } from "../../arithmetic/search.ts";
import { WorkBudget } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import type { Markets } from "../simulation/markets.ts";
import type { RetirementTerms } from "./read-retirement.ts";
import { amountSearch, planTerms, runsOut, type Solved } from "./solve-retirement.ts";
import type { RetirementGoal } from "./types.ts";

/** The amounts with three significant figures, in order: 0 to 999 minor units, then 1000, 1010... */
const nthAmount = (index: bigint): bigint =>
  index < 100n
    ? index
    : (100n + ((index - 100n) % 900n)) * powerOfTen(Number((index - 100n) / 900n));

/** The index of the largest such amount that is not above `units`. */
function indexOfAmount(units: bigint): bigint {
  const dropped = Math.max(String(units).length - 3, 0);
  return units < 0n ? 0n : 900n * BigInt(dropped) + units / powerOfTen(dropped);
}

function* confidentAmount(
  retirement: RetirementTerms,
  unknown: "contribution" | "spending",
  markets: Markets,
): Pausable<Solved> {
  const saves = unknown === "contribution";
  const { withUnits, highest, guess } = yield* amountSearch(retirement, unknown, new WorkBudget());
  const lastsWith = (index: bigint): Pausable<boolean> =>
    markets.narrow(planTerms(withUnits(nthAmount(index))));
  function* failsWith(index: bigint): Pausable<boolean> {
    return !(yield* lastsWith(index));
  }
  if (saves && retirement.age === retirement.retirementAge && (yield* failsWith(0n)))
    throw runsOut(unknown, "no-effect");
  const last = indexOfAmount(highest);
  const found = yield* searchLargest(saves ? failsWith : lastsWith, 0n, last, indexOfAmount(guess));
  const index = saves ? found + 1n : found;
  if (index < 0n || index > last) throw runsOut(unknown, "below");
  const units = nthAmount(index);
  return { solution: formatUnits(units, retirement.decimals), solved: withUnits(units) };
}

/** Whether a year's more work can leave no market worse off. */
function isLaterSafer({
  planKeys,
  retiredRate,
  pension,
  pensionAge,
  spending,
}: RetirementTerms): boolean {
  const keepsReturn =
    retiredRate === undefined ||
    (!planKeys.rateChanges?.length && Number(retiredRate) <= Number(planKeys.rate));
  const keepsIncome = pensionAge !== undefined || compare(pension, spending) <= 0n;
  return keepsReturn && keepsIncome && Number(planKeys.contribution ?? 0) >= 0;
}

function* confidentAge(retirement: RetirementTerms, markets: Markets): Pausable<Solved> {
  const { age, untilAge } = retirement;
  const at = (retirementAge: bigint): RetirementTerms => ({ ...retirement, retirementAge });
  function* fails(each: bigint): Pausable<boolean> {
    return !(yield* markets.narrow(planTerms(at(each))));
  }
  let earliest = age;
  if (isLaterSafer(retirement))
    earliest = (yield* searchLargest(fails, age, untilAge - 1n, (age + untilAge) / 2n)) + 1n;
  else for (; earliest < untilAge && (yield* fails(earliest)); earliest++) markets.reopen();
  if (earliest >= untilAge) throw runsOut("retirementAge", "below");
  return { solution: String(earliest), solved: at(earliest) };
}

export function solveWithConfidence(
  retirement: RetirementTerms,
  unknown: RetirementGoal["for"],
  markets: Markets,
): Pausable<Solved> {
  return unknown === "retirementAge"
    ? confidentAge(retirement, markets)
    : confidentAmount(retirement, unknown, markets);
}
