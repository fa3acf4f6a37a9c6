import type { Issue, Simulation } from "@fv-calculator/engine";
import { type Pausable, pausableSimulate, type Simulated } from "@fv-calculator/engine/internal";
import { attempt, refusalText } from "../../attempt.ts";
import type { Odds, Points, Report } from "../../report.ts";
import type { I18n } from "../../text/i18n/translate.ts";
import { isZero } from "../../text/numbers/decimal-text.ts";
import { pointsOf } from "./chart.ts";
import type { FormPlan } from "./to-plan.ts";

/** Runs a simulation at most once, however many parts of a report ask for it. */
export type Simulator = (issues?: Issue[]) => Pausable<Simulated | undefined>;

export function simulatorOf(plan: FormPlan, volatility: string, target = "0"): Simulator {
  let found: Simulated | undefined;
  return function* (issues) {
    return (found ??= yield* attempt(() => pausableSimulate(plan, { volatility, target }), issues));
  };
}

/** What to simulate, and how the mode words the result. */
export interface SimulationRequest {
  plan: FormPlan;
  volatility: string;
  simulate: Simulator;
  /** `count` is the chance in words, such as "about 78". */
  words(count: string, found: Simulated): Pick<Odds, "text" | "poorMarket">;
}

/** Below this chance, an answer does not look like good news. */
const GOOD_CHANCE = 75;

/** Never says 0 or 100: a simulation cannot show that something is impossible or certain. */
export function countText({ t }: I18n, chance: number): string {
  if (chance < 1) return t("odds.fewer", { n: "1" });
  return t(chance > 99 ? "odds.more" : "odds.about", { n: String(Math.min(chance, 99)) });
}

function* simulated(
  i18n: I18n,
  { plan, volatility, simulate, words }: SimulationRequest,
): Pausable<Odds> {
  const { t, formats } = i18n;
  if (plan.compounding === "simple") return { text: t("odds.simple"), note: "" };
  const issues: Issue[] = [];
  const found = yield* simulate(issues);
  if (!found) return { text: t("odds.failed"), note: refusalText(i18n, issues) };
  const edge = (name: "low" | "high"): Points =>
    pointsOf(plan.principal, found.simulation.years, (year) => year[name]);
  return {
    ...words(countText(i18n, found.simulation.chance), found),
    isDoubtful: found.simulation.chance < GOOD_CHANCE,
    note: t("odds.model", { volatility: formats.percent(volatility) }),
    fan: { style: "band", label: t("odds.fan"), points: edge("high"), bottom: edge("low") },
  };
}

export const oddsOf = (i18n: I18n, request: SimulationRequest): Report["odds"] =>
  isZero(request.volatility) ? undefined : () => simulated(i18n, request);

export const rangeText = ({ t, formats }: I18n, { low, high }: Simulation): string =>
  t("odds.range", { low: formats.money(low), high: formats.money(high) });
