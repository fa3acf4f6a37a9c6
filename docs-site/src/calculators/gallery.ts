// The presets that have a page, and the calculator that such a page opens with.
import { GALLERY, localized, type Preset } from "../../../packages/presets/src/presets.ts";
import { BASE } from "../address.ts";
import { type Embed, tagOf } from "../embed/embed.ts";
import { AMERICAN, type Audience, BRITISH } from "./audience.ts";

export function presetNamed(wanted: string): Preset {
  const preset = GALLERY.find(({ id }) => id === wanted);
  if (!preset) throw new Error(`The gallery has no ${wanted}.`);
  return preset;
}

/** Whom a preset's page is written for, and built for. */
export const readersOf = (id: string): Audience => (id === "regular-saver" ? BRITISH : AMERICAN);

export interface Page {
  id: string;
  title: string;
  description: string;
  href: string;
}

export function pageOf(id: string): Page {
  const { title, description } = localized(presetNamed(id), readersOf(id));
  return { id, title, description, href: `${BASE}calculators/${id}/` };
}

export const PAGES: Page[] = GALLERY.map(({ id }) => pageOf(id));

/** The page's own title is English, so in another language the calculator has a heading. */
export function calculatorOf(id: string, audience: Audience): Embed {
  const { title, attributes, children } = localized(presetNamed(id), audience);
  return {
    ...tagOf("fv-calculator", {
      ...attributes,
      ...audience,
      heading: audience.locale.startsWith("en") ? "" : title,
      class: "main-calculator",
      dataKeepTyped: true,
    }),
    children: children.map(({ tag, attributes }) => tagOf(tag, attributes)),
  };
}
