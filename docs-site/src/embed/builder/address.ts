// The builder's own address holds its setup:  embed/?preset=mortgage#!rate=5&note=Fixed&end
// The settings are in the fragment, which no server limits or logs. Its `!` makes the preview's
// Copy link keep them. People bookmark these addresses, so the format must stay compatible.
import { type AttributesByTag, fromQuery, toQuery, withPairs } from "../query.ts";
import { STYLE_NAMES, stylesIn } from "../styles.ts";
import { DEFAULT_PRESET, presetNamed, withPreset } from "./presets.ts";
import { blankSetup, KINDS, type Setup } from "./setup.ts";

const START = "#!";
/** Shows that no program has cut the address short. */
const END = "&end";
const PREVIEW_LINK = /\?fv=.*/;
const TEXTS = ["folder", "action", "href", "query", "note"] as const;

function fragmentOf(setup: Setup): string {
  const pairs = [...STYLE_NAMES, ...TEXTS].map((key) => [key, setup[key]]);
  return (
    START + toQuery(withPairs(setup, { kind: setup.kind, ...Object.fromEntries(pairs) })) + END
  );
}

/** A preset that is unchanged needs no fragment. */
export function addressOf(setup: Setup): string {
  const preset = presetNamed(setup.preset);
  const fragment = fragmentOf(setup);
  if (!preset) return location.pathname + fragment;
  const isChanged = fragment !== fragmentOf(withPreset(blankSetup(), preset));
  return `${location.pathname}?preset=${preset.id}${isChanged ? fragment : ""}`;
}

export const hasSettings = (): boolean => location.hash.startsWith(START);

/** The setup in this page's address, and anything that its reader should know about it. */
export function readAddress(attributesByTag: AttributesByTag): { setup: Setup; warning?: string } {
  const preset = presetNamed(new URLSearchParams(location.search).get("preset"));
  const unchanged = withPreset(blankSetup(), preset ?? DEFAULT_PRESET);
  if (!hasSettings()) return { setup: unchanged };
  const text = location.hash.slice(START.length).replace(PREVIEW_LINK, "");
  if (!text.endsWith(END))
    return { setup: unchanged, warning: "This link was cut short, so its settings are not used." };
  const query = new URLSearchParams(text);
  const setup: Setup = {
    ...blankSetup(),
    ...fromQuery(text, attributesByTag),
    ...stylesIn(query),
    ...Object.fromEntries(TEXTS.map((key) => [key, query.get(key) ?? ""])),
    kind: KINDS.find((kind) => kind === query.get("kind")) ?? "script",
    preset: preset?.id ?? "",
  };
  // Anyone can write such a link, and the folder decides whose code runs on the owner's page.
  const warning =
    setup.folder && `These settings take the script from ${setup.folder}. Check that it is yours.`;
  return { setup, warning };
}
