import { PlanError } from "@fv-calculator/engine";
import { pausableSimulate } from "@fv-calculator/engine/internal";
import { refusalText } from "../../attempt.ts";
import type { Odds, Points } from "../../report.ts";
import { oddsWords } from "../../text/english/odds.ts";
import { addEnglish } from "../../text/words/registry.ts";
import type { Voice } from "../../text/words/words.ts";
import { along } from "./chart.ts";
import type { Trial } from "./odds.ts";

addEnglish(oddsWords);

/** A simulation proves neither that something is certain nor that it cannot happen. */
function countText({ t }: Voice, chance: number): string {
  if (chance < 1) return t("odds.fewer", { n: "1" });
  return t(chance > 99 ? "odds.more" : "odds.about", { n: String(Math.min(chance, 99)) });
}

export function* simulated(
  voice: Voice,
  { plan, volatility, target, sentence }: Trial,
): Generator<void, Odds> {
  const { t, formats } = voice;
  if (plan.compounding === "simple") return { text: t("odds.simple"), note: "" };
  try {
    const found = yield* pausableSimulate(plan, { volatility, target });
    const edge = (name: "low" | "high"): Points =>
      along(plan.principal, found.years, (year) => year[name]);
    return {
      text: sentence(countText(voice, found.chance), found),
      note: t("odds.model", { volatility: formats.percent(volatility) }),
      fan: { look: "band", label: t("odds.fan"), points: edge("high"), bottom: edge("low") },
    };
  } catch (error) {
    if (error instanceof PlanError)
      return { text: t("odds.failed"), note: refusalText(voice, error.issues) };
    throw error;
  }
}
