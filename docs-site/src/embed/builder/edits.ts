// What the owner has entered in the preview, as attributes and children.
import type { FvCalculator } from "fv-calculator";
import { withoutRoute } from "../../../../packages/widget/src/state/link.ts";
import { elementOf, type Embed, type Tag } from "../embed.ts";
import { fromQuery, type AttributesByTag } from "../query.ts";
import { unambiguousAmount } from "./numbers.ts";
import { INPUTS } from "./setup.ts";

const AMOUNTS = new Set(
  Object.values(INPUTS)
    .flat()
    .filter(({ kind }) => kind === "amount")
    .map(({ name }) => name),
).add("amount");

function disambiguateAmounts({ attributes }: Tag): void {
  for (const name of AMOUNTS) {
    if (attributes[name]) attributes[name] = unambiguousAmount(attributes[name]);
  }
}

/** Sweden writes dates as ISO 8601 does. */
const today = (): string => new Date().toLocaleDateString("sv");

/** These have defaults that depend on other attributes, so each is written only if it matters. */
function writeDependentDefaults(
  embed: Embed,
  written: Tag["attributes"],
  { plan }: FvCalculator,
): void {
  const { years = 0, compounding = "annually", contributionFrequency = "monthly" } = plan;
  const dependents = {
    compounding,
    "contribution-frequency": contributionFrequency,
    ...(embed.attributes["solve-for"] !== "years" && !plan.endDate && { years }),
  };
  const candidates = Object.entries(dependents).filter(([name]) => !(name in written));
  const planNow = (): string => JSON.stringify(elementOf(embed).plan);
  for (const [name, value] of candidates) embed.attributes[name] = String(value);
  const wanted = planNow();
  for (const [name, value] of candidates) {
    Reflect.deleteProperty(embed.attributes, name);
    if (planNow() !== wanted) embed.attributes[name] = String(value);
  }
}

/** The preview's link holds what differs from `embed`, in the syntax of a frame's query. */
export function withEdits<Given extends Embed>(
  embed: Given,
  preview: FvCalculator,
  attributesByTag: AttributesByTag,
): Given {
  const pairs = withoutRoute(new URL(preview.shareUrl()).hash.slice(1)).split("&");
  // A list that was emptied is a tag's name with no value.
  const isEmptied = (pair: string): boolean =>
    pair.endsWith("=") && `fv-${pair.slice(0, -1)}` in attributesByTag;
  const entered = fromQuery(pairs.filter((pair) => !isEmptied(pair)).join("&"), attributesByTag);
  [entered, ...entered.children].forEach(disambiguateAmounts);
  for (const [name, value] of Object.entries(entered.attributes)) {
    if (value === today() && /^today$/i.test(embed.attributes[name] ?? ""))
      Reflect.deleteProperty(entered.attributes, name);
  }

  const replaced = [
    ...pairs.filter(isEmptied).map((pair) => `fv-${pair.slice(0, -1)}`),
    ...entered.children.map(({ name }) => name),
  ];
  const edited = structuredClone({
    ...embed,
    attributes: { ...embed.attributes, ...entered.attributes },
    children: [
      ...embed.children.filter(({ name }) => !replaced.includes(name)),
      ...entered.children,
    ],
  });
  if (Object.keys(entered.attributes).length)
    writeDependentDefaults(edited, embed.attributes, preview);
  return edited;
}
