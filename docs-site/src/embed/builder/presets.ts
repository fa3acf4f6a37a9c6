// What the builder can start from.
import {
  type Audience,
  localizedMarkup,
  type Markup,
  PRESETS,
} from "../../../../packages/presets/src/presets.ts";
import { relabelled, rescaled } from "../../../../packages/presets/src/relocalize.ts";
import { currencyScale } from "../../../../packages/widget/src/text/numbers/currency-scale.ts";
import { type Embed, tagOf } from "../embed.ts";
import type { Setup } from "./setup.ts";

export interface Preset extends Markup {
  id: string;
  title: string;
  /** The element's own amounts, which are written out only where a currency needs larger ones. */
  defaults?: Markup["attributes"];
}

/** Each mode, with all its options. */
export const FULL_CALCULATORS: Preset[] = [
  {
    id: "all-savings",
    title: "Saving",
    attributes: {},
    children: [],
    defaults: { principal: "10000" },
  },
  {
    id: "all-loan",
    title: "Borrowing",
    attributes: {
      mode: "loan",
      "solve-for": "contribution",
      compounding: "monthly",
      rounding: "each-period",
      "start-date": "today",
      "contribution-frequency": "monthly",
      principal: "200000",
      rate: "6",
      years: "30",
    },
    children: [],
  },
  {
    id: "all-retirement",
    title: "Retiring",
    attributes: { mode: "retirement" },
    children: [],
    defaults: { principal: "25000", contribution: "500", spending: "2500" },
  },
];

export const DEFAULT_PRESET = PRESETS[0] as Preset;

export const presetNamed = (id: unknown): Preset | undefined =>
  [...PRESETS, ...FULL_CALCULATORS].find((preset) => preset.id === id);

function presetFor({ attributes, children, defaults }: Preset, audience: Audience): Markup {
  const isScaled = currencyScale(audience.currency?.toUpperCase()) > 1;
  return localizedMarkup(
    { attributes: { ...attributes, ...(isScaled && defaults) }, children },
    audience,
  );
}

const markupIn = ({ attributes, children }: Embed): Markup => ({
  attributes,
  children: children.map(({ name, attributes }) => ({ tag: name, attributes })),
});

const childrenIn = ({ children }: Pick<Markup, "children">): Embed["children"] =>
  children.map(({ tag, attributes }) => ({ name: tag, attributes }));

/** After a change of language or currency: what is still the preset's own follows it. */
export function relocalize(setup: Setup, before: Audience): void {
  const preset = presetNamed(setup.preset);
  const now: Audience = setup.attributes;
  const { attributes, children } = preset
    ? rescaled(markupIn(setup), presetFor(preset, before), presetFor(preset, now))
    : markupIn(setup);
  const locales = { from: before.locale, to: now.locale };
  setup.attributes = attributes;
  setup.children = childrenIn({ children: relabelled(children, locales, preset) });
}

/** Applies a preset, but keeps the settings that belong to the owner's site. */
export function withPreset(setup: Setup, preset: Preset): Setup {
  const { currency, locale, theme, calculate, heading } = setup.attributes;
  const own = presetFor(preset, { currency, locale });
  return {
    ...setup,
    ...tagOf(setup.name, { ...own.attributes, currency, locale, theme, calculate, heading }),
    children: childrenIn(own),
    preset: preset.id,
  };
}
