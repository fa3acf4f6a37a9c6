import type { Projection } from "@fv-calculator/engine";
import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Answer } from "../calculation/outcome.ts";
import { isNegative, isZero } from "../numbers/decimal-text.ts";
import { isShown } from "../state/permissions.ts";
import { figure, type View, when } from "../view.ts";

export const MOVEMENTS = ["contributions", "withdrawals", "interest", "fees", "tax"] as const;
type Movement = (typeof MOVEMENTS)[number];

/** Interest, and whichever of the others is not zero. */
export const movementsInUse = (projection: Projection): Movement[] =>
  MOVEMENTS.filter((name) => name === "interest" || !isZero(projection[name]));

const SOURCES = ["principal", "contributions", "interest"] as const;

/** Where the money came from, to scale. */
function bar(projection: Projection): TemplateResult {
  const sizes = SOURCES.map((name) =>
    isNegative(projection[name]) ? 0 : Number(projection[name]),
  );
  const largest = Math.max(...sizes) || 1;
  // Set from script, since a strict content security policy blocks the style attribute.
  const grow = (size: number) => (part?: Element) =>
    (part as HTMLElement | undefined)?.style.setProperty(
      "flex-grow",
      String((1000 * size) / largest),
    );
  return html`<div class="bar">
    ${SOURCES.map((name, index) => html`<i class="fill ${name}" ?hidden=${!sizes[index]} ${ref(grow(sizes[index] ?? 0))}></i>`)}
  </div>`;
}

export function totals(
  { t, formats, settings }: View,
  { projection, solution }: Answer,
): TemplateResult {
  const total = (
    name: "principal" | "balance" | Movement,
    value: string,
    part: string,
  ): TemplateResult => {
    const isSource = (SOURCES as readonly string[]).includes(name);
    return html`<div>
      <dt>
        ${when(isSource, () => html`<i class="swatch fill ${name}"></i>`)}${t(`total.${name}`)}
      </dt>
      <dd part=${part}>${figure(formats.money(value))}</dd>
    </div>`;
  };
  const inUse = movementsInUse(projection);
  const shown = MOVEMENTS.filter(
    (name) =>
      inUse.includes(name) ||
      (name === "contributions" && !settings.loan && isShown(settings, "contribution")),
  );
  return html`${bar(projection)}
    <dl class="totals">
      ${total("principal", projection.principal, "principal")}
      ${shown.map((name) => total(name, projection[name], name))}
      ${when(solution, () => total("balance", projection.futureValue, "future-value"))}
    </dl>`;
}
