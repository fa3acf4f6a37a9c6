import { html, nothing, type TemplateResult } from "lit";
import { termInYears } from "../calculation/payments.ts";
import { type ListName, MOST_ITEMS } from "../fields/fields.ts";
import { isNegative, sum, tidy } from "../numbers/decimal-text.ts";
import { type Item, type Place } from "../state/draft.ts";
import { isEditable, isShown } from "../state/permissions.ts";
import { button, type View, when } from "../view.ts";
import { direction } from "./controls.ts";
import { field } from "./field.ts";
import { addItem, card } from "./list-items.ts";
import { section } from "./section.ts";

function flowCard(view: View, flow: Item, index: number): TemplateResult {
  const at = (name: string): Place => ({ list: "flows", index, name });
  const recurring = flow.frequency?.value !== "once";
  const title = `${view.t(recurring ? "form.recurring" : "form.once")} ${view.formats.number(String(index + 1))}`;
  const content = html`${field(view, [at("amount"), at("frequency")], { style: "per" })}
    <div class="pair">
      ${["start", ...(recurring ? ["end", "growth"] : [])].map((name) => field(view, [at(name)]))}
    </div>`;
  return card(
    view,
    "flows",
    index,
    title,
    content,
    html`<div class="box">${direction(view, at("amount"))}</div>`,
  );
}

function rateChangeCard(view: View, index: number): TemplateResult {
  const fields = ["start", "rate"].map((name) =>
    field(view, [{ list: "rateChanges", index, name }]),
  );
  const title = view.t("form.rateChange");
  const content = html`<div class="pair">${fields}</div>`;
  return card(
    view,
    "rateChanges",
    index,
    `${title} ${view.formats.number(String(index + 1))}`,
    content,
    title,
  );
}

const DRAWING_YEARS = "30";

/** Stops the saving where the term ended, and draws on the pot for 30 years more. */
function drawDown(view: View): void {
  const { answer, unknown } = view.store.live;
  const { plan } = answer ?? view.store.live;
  const pot = Number(answer?.projection.futureValue ?? 0);
  const start = String(Math.ceil(termInYears(plan)) || 0);
  // Only a figure to start from, which the visitor then edits: 4% of the pot a year, to two digits.
  const monthly = BigInt(Math.ceil(Number((pot / 300).toPrecision(2))));
  const edits = {
    // What was worked out to build the pot becomes an input.
    ...(answer?.solution && { [unknown]: tidy(answer.solution) }),
    contributionYears: plan.contributionYears ?? start,
    years: sum(start, DRAWING_YEARS),
    solveFor: "future-value",
  };
  for (const [name, value] of Object.entries(edits))
    view.store.edit({ name }, { value: String(value) });
  addItem(view, "flows", { amount: `-${monthly}`, frequency: "monthly", start }, "amount");
}

function adders(view: View): TemplateResult {
  const { t, settings, draft, outcome } = view;
  const mayAdd = (list: ListName): boolean =>
    isEditable(settings, list) && draft[list].length < MOST_ITEMS[list];
  const start = String(Math.floor(termInYears(outcome.answer?.plan ?? outcome.plan) / 2) || 0);
  const sign = settings.loan ? "-" : "";
  const adder = (
    list: ListName,
    label: string,
    values: Record<string, string>,
    first: string,
    id = "",
  ): unknown =>
    when(
      mayAdd(list),
      () =>
        html`<button
          type="button"
          part="button"
          class="add"
          id=${id || nothing}
          @click=${() => addItem(view, list, values, first)}
        >
          ${label}
        </button>`,
    );
  const mayDrawDown =
    !settings.loan &&
    mayAdd("flows") &&
    ["years", "contributionYears"].every((name) => isEditable(settings, name)) &&
    !draft.flows.some(
      ({ amount, frequency }) => isNegative(amount?.value ?? "") && frequency?.value !== "once",
    );
  return html`<div class="row">
    ${adder("flows", t("form.once"), { amount: `${sign}5000`, start }, "amount", "add-flows")}
    ${adder("flows", t("form.recurring"), { amount: `${sign}100`, frequency: "monthly", start }, "amount")}
    ${adder("rateChanges", t("form.rateChange"), { start, rate: draft.main.rate.value || "0" }, "rate", "add-rateChanges")}
    ${when(mayDrawDown, () => button(t("form.drawDown"), () => drawDown(view), "add"))}
  </div>`;
}

export function lifeEvents(view: View): unknown {
  const { t, settings, draft, problems } = view;
  const flows = isShown(settings, "flows") ? draft.flows : [];
  const changes = isShown(settings, "rateChanges") ? draft.rateChanges : [];
  const inUse = flows.length + changes.length;
  if (!inUse && !isEditable(settings, "flows") && !isEditable(settings, "rateChanges")) return "";
  const faulty = [...problems.keys()].some((path) => /^(flows|rateChanges)\./.test(path));
  const content = html`<p class="note">${t("form.eventsHelp")}</p>
    ${flows.map((flow, index) => flowCard(view, flow, index))}
    ${changes.map((_, index) => rateChangeCard(view, index))} ${adders(view)}`;
  return section(view, t("form.events"), inUse, faulty, content);
}
