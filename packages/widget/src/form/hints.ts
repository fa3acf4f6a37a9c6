import { html, type TemplateResult } from "lit";
import { takesMoneyOut } from "../calculation/to-plan.ts";
import { isZero, plainDecimal } from "../numbers/decimal-text.ts";
import { isEditable } from "../state/permissions.ts";
import { button, prose, type View } from "../view.ts";
import { focusLater } from "./focus.ts";

interface Hint {
  text: string;
  /** What the fix would set, and that in words. */
  fix: string;
  value: string;
}

function hintFor({ t, formats, draft, outcome, settings }: View, name: string): Hint | undefined {
  const { rate, years, target } = draft.main;
  if (name === "rate" && /^0\.[01]\d*$/.test(rate.value)) {
    const meant = plainDecimal(`${rate.value}e2`) ?? "";
    return {
      text: t("hint.rate", { typed: formats.percent(rate.value) }),
      fix: meant,
      value: formats.percent(meant),
    };
  }
  if (
    name === "years" &&
    /^\d+$/.test(years.value) &&
    Number(years.value) >= 120 &&
    Number(years.value) % 12 === 0
  ) {
    const fix = String(Number(years.value) / 12);
    return { text: t("hint.years"), fix, value: t("years", { n: fix }) };
  }
  const drawsDown = !settings.loan && outcome.unknown === "years" && takesMoneyOut(outcome.plan);
  if (name === "target" && drawsDown && !isZero(target.value)) {
    return { text: t("hint.target"), fix: "0", value: formats.money("0") };
  }
  return undefined;
}

/** A classic slip, pointed out without getting in the way, with its fix one press away. */
export function hint(view: View, name: string): TemplateResult | undefined {
  const found = isEditable(view.settings, name) ? hintFor(view, name) : undefined;
  if (!found) return undefined;
  const apply = (): void => {
    view.store.edit({ name }, { value: found.fix });
    focusLater(view, name);
  };
  return html`${prose(found.text)}
  ${button(prose(view.t("hint.use", { value: found.value })), apply, "link")}`;
}
