import { fieldAt, type Item } from "../../fields/draft.ts";
import { isPurchase } from "../../fields/purchase.ts";
import { entryProblem } from "../../fields/wording.ts";
import type { Context } from "../../mode.ts";
import { percentIn } from "../../text/numbers/decimal-text.ts";
import type { LoanOutcome } from "./answer.ts";

function problemAt(context: Context, item: Item, name: string): string {
  const { mode, configs } = context.settings;
  const entry = item[name] ?? { value: "" };
  return entryProblem(context, name, fieldAt(mode, { name }), entry, configs[name]);
}

/** The engine only sees the amount borrowed, so its issues are put at the inputs that give it. */
export function placePurchaseProblems(
  context: Context,
  found: Map<string, string>,
  item: Item,
): void {
  const { t } = context;
  const { price, downPayment, propertyTax } = item;
  if (percentIn(propertyTax?.value ?? "") && !price?.value)
    found.set("propertyTax", t("error.needsPrice"));
  if (!isPurchase(item) || !found.delete("principal")) return;
  const name = price?.value || downPayment?.error ? "downPayment" : "price";
  if (!found.has("price")) found.set(name, problemAt(context, item, name));
  // A fee that is a percent of the loan has no value until the loan does.
  if (!item.upfrontFee?.error) found.delete("upfrontFee");
}

/** The same for a scenario that has a down payment of its own. */
export function placeScenarioProblems(
  context: Context,
  found: Map<string, string>,
  { draft, scenarios }: LoanOutcome,
): void {
  scenarios.forEach(({ item, issues }, index) => {
    const prefix = `scenarios.${index}.`;
    const isCause = item.downPayment && issues.some(({ field }) => field === "principal");
    if (isCause && isPurchase({ ...draft.main, ...item }) && found.delete(prefix))
      found.set(`${prefix}downPayment`, problemAt(context, item, "downPayment"));
  });
}
