import { type Alternative, PlanError } from "@fv-calculator/engine";
import { runToEnd, pausableReconcileWidely } from "@fv-calculator/engine/internal";
import { create, find } from "~/dom.ts";
import { money } from "~/figures/format.ts";
import { readTyped } from "~/figures/read-typed.ts";

const calculator = find<HTMLElementTagNameMap["fv-calculator"]>("#reconciler fv-calculator");
const form = find<HTMLFormElement>("#reconciler form");
const explanation = find("#explanation");

/** Keyed by the changed value. A changed payment frequency is not described: it only keeps the payments the same. */
const DESCRIPTIONS: Record<string, string> = {
  begin: "payments at the beginning of each period",
  end: "payments at the end of each period",
  equivalent: "the equivalent rate",
  prorated: "prorated interest",
  pooled: "pooled payments",
  nominal: "the rate as an APR",
  effective: "the rate as an APY",
  final: "rounding once",
  "each-period": "rounding every period",
  360: "daily compounding over 360 days a year",
  daily: "daily compounding",
  monthly: "monthly compounding",
  quarterly: "quarterly compounding",
  annually: "annual compounding",
  equal: "equal periods",
};

function describe({ changes, futureValue }: Alternative): string {
  const words = Object.entries(changes)
    .filter(([key]) => key !== "contributionFrequency")
    .map(
      ([key, value]) =>
        DESCRIPTIONS[String(value)] ?? `${value} ${key === "dayCount" ? "days" : "compounding"}`,
    );
  return `${money(futureValue)}, with ${new Intl.ListFormat("en").format(words) || "the assumptions above"}`;
}

function explain(figure: string | undefined): (Node | string)[] {
  if (!calculator.result) return ["Correct the marked input in the calculator first."];
  if (!figure) return ["Enter an amount, such as 566,764.72."];
  try {
    const all = runToEnd(pausableReconcileWidely(calculator.plan, figure));
    const matches = all.filter((each) => each.matches);
    const lead = matches.length
      ? "That figure is explained:"
      : "No usual assumption gives that figure, so check the inputs. The closest are:";
    const items = (matches.length ? matches : all)
      .slice(0, 3)
      .map((each) => create("li", describe(each)));
    return [create("b", lead), create("ul", ...items)];
  } catch (error) {
    if (error instanceof PlanError) return [error.message];
    throw error;
  }
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  explanation.replaceChildren(
    ...explain(await readTyped("principal", find<HTMLInputElement>("input", form).value)),
  );
});
find("#reconciler").addEventListener("input", () => explanation.replaceChildren());
