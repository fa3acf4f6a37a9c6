// What the builder can start from.
import presets from "../../../../packages/presets/presets.json";
import { tagOf } from "../embed.ts";
import { languageFile, setFieldAttribute, type Setup, fieldOf } from "./setup.ts";

export interface Preset {
  id: string;
  title: string;
  description?: string;
  attributes: object;
  children: { tag: string; attributes: object }[];
}

export const PRESETS: Preset[] = presets;

/** Each mode, with all its options. */
export const FULL_CALCULATORS: Preset[] = [
  { id: "all-savings", title: "Saving", attributes: {}, children: [] },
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
  { id: "all-retirement", title: "Retiring", attributes: { mode: "retirement" }, children: [] },
];

export const presetNamed = (id: unknown): Preset | undefined =>
  [...PRESETS, ...FULL_CALCULATORS].find((preset) => preset.id === id);

/** A preset's labels are English. In another language they are removed, so the translated defaults show. */
export function localizeLabels(setup: Setup, { children }: Preset): void {
  const isTranslated = !!languageFile(setup.attributes.locale);
  for (const child of children) {
    const { name, label } = tagOf(child.tag, child.attributes).attributes;
    if (child.tag !== "fv-field" || !name || !label) continue;
    const now = fieldOf(setup, name)?.attributes.label ?? label;
    if (now === label) setFieldAttribute(setup, name, "label", isTranslated ? "" : label);
  }
}

/** Applies a preset, but keeps the settings that belong to the owner's site. */
export function withPreset(setup: Setup, preset: Preset): Setup {
  const { currency, locale, theme, calculate, heading } = setup.attributes;
  const next = {
    ...setup,
    ...tagOf(setup.name, { ...preset.attributes, currency, locale, theme, calculate, heading }),
    children: preset.children.map(({ tag, attributes }) => tagOf(tag, attributes)),
  };
  localizeLabels(next, preset);
  return next;
}
