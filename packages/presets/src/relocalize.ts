// A calculator that began as a preset, after a change of language or currency. Whatever its owner
// has changed stays as it is.
import { AMOUNTS, type Markup, PRESETS, translated } from "./presets.ts";

type Child = Markup["children"][number];
type Attributes = Markup["attributes"];

/** Labels are known by their text, since a pasted snippet does not name its preset. */
export function relabelled(
  children: Child[],
  locales: { from?: string; to?: string },
  preset?: Markup,
): Child[] {
  // Two English labels may share a translation, so the calculator's own preset comes first.
  const known = [...(preset ? [preset] : []), ...PRESETS].flatMap((each) => each.children);
  return children.map(({ tag, attributes }) => {
    const english = known
      .filter((each) => each.tag === tag && each.attributes.name === attributes.name)
      .flatMap((each) => each.attributes.label ?? [])
      .find((label) => [label, translated(label, locales.from)].includes(attributes.label ?? ""));
    const label = english && translated(english, locales.to);
    return { tag, attributes: { ...attributes, ...(label && { label }) } };
  });
}

function withAmounts(own: Attributes, from: Attributes = {}, to: Attributes = {}): Attributes {
  const untouched = AMOUNTS.filter((name) => own[name] === from[name]);
  const changed = { ...own, ...Object.fromEntries(untouched.map((name) => [name, to[name]])) };
  return Object.fromEntries(
    Object.entries(changed).filter((pair): pair is [string, string] => pair[1] !== undefined),
  );
}

/** `from` and `to` are the preset at the old currency's scale and at the new one's. */
export function rescaled({ attributes, children }: Markup, from: Markup, to: Markup): Markup {
  const withTag = (all: Child[], tag: string): Child[] => all.filter((each) => each.tag === tag);
  return {
    attributes: withAmounts(attributes, from.attributes, to.attributes),
    children: children.map((child) => {
      const { tag } = child;
      const index = withTag(children, tag).indexOf(child);
      const [before, after] = [from, to].map((each) => withTag(each.children, tag)[index]);
      return {
        tag,
        attributes: withAmounts(child.attributes, before?.attributes, after?.attributes),
      };
    }),
  };
}
