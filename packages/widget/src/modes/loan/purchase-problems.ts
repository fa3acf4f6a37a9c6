import { fieldAt, type Item } from "../../fields/draft.ts";
import { isPurchase } from "../../fields/purchase.ts";
import { entryProblem } from "../../fields/wording.ts";
import type { Context } from "../../mode.ts";
import { percentIn } from "../../text/numbers/decimal-text.ts";

/** The engine only sees the amount borrowed, so its issues are put at the inputs that give it. */
export function placePurchaseProblems(
  context: Context,
  found: Map<string, string>,
  item: Item,
): void {
  const { t, settings } = context;
  const problemAt = (name: string): string => {
    const field = fieldAt(settings.mode, { name });
    return entryProblem(context, name, field, item[name] ?? { value: "" }, settings.configs[name]);
  };
  const { price, downPayment, propertyTax } = item;
  if (percentIn(propertyTax?.value ?? "") && !price?.value)
    found.set("propertyTax", t("error.needsPrice"));
  if (!isPurchase(item) || !found.delete("principal")) return;
  const name = price?.value || downPayment?.error ? "downPayment" : "price";
  if (!found.has("price")) found.set(name, problemAt(name));
  // A fee that is a percent of the loan has no value until the loan does.
  if (!item.upfrontFee?.error) found.delete("upfrontFee");
}
