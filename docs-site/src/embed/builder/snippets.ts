// Writes the snippet that a site owner pastes. paste.ts must be able to read every released form of it.
import { servedHome } from "~/address.ts";
import { escape, markupOf, tagMarkup, tagOf } from "../embed.ts";
import { toQuery } from "../query.ts";
import { frameStyle, inContainer, placeholder, type ReservedHeight } from "../reserved-height.ts";
import { languageFile, modeOf, type Setup } from "./setup.ts";

export const FRAME_TITLES: Record<string, string> = {
  savings: "Future value calculator",
  loan: "Loan calculator",
  retirement: "Retirement calculator",
};

const scriptTag = (src: string, attributes: string): string =>
  `<script src="${escape(src)}" ${attributes}></script>`;

function scriptTags({ kind, folder, attributes }: Setup): string[] {
  const home = folder ? folder.replace(/\/?$/, "/") : servedHome();
  if (kind === "module") return [scriptTag(`${home}browser/fv-calculator.js`, 'type="module"')];
  // With a tag of its own, the language is still found when a cache plugin moves the script.
  return [languageFile(attributes.locale), "fv-calculator.js"]
    .filter(Boolean)
    .map((file) => scriptTag(home + file, "defer"));
}

/** The button and the small print, each marked by the attribute `mark`. */
const buttonAndNote = ({ action, href, note }: Setup, mark: string): [string, string] => [
  action && tagMarkup(tagOf("a", { [mark]: "action", href }), escape(action)),
  note && tagMarkup(tagOf("p", { [mark]: "note" }), escape(note)),
];

function elementSnippet(setup: Setup, reservedHeight: ReservedHeight): string {
  const style = setup.accent && `--fv-accent: ${setup.accent}`;
  const styled = { ...setup, attributes: { ...setup.attributes, ...(style && { style }) } };
  return [
    ...scriptTags(setup),
    markupOf(styled, ...buttonAndNote(setup, "slot"), placeholder(reservedHeight)),
  ].join("\n");
}

/** The button goes below the frame. If it were in the query, anyone could put any link on this site. */
function frameSnippet(setup: Setup, reservedHeight: ReservedHeight): string {
  const { accent, attributes } = setup;
  const query = toQuery({ ...setup, attributes: { ...attributes, ...(accent && { accent }) } });
  const frame = tagOf("iframe", {
    src: `${servedHome()}frame/${query && `?${query}`}`,
    title: attributes.heading ?? FRAME_TITLES[modeOf(setup)],
    width: "100%",
    height: reservedHeight[1],
    style: frameStyle(reservedHeight),
    allow: "clipboard-write",
    dataFvFrame: true,
  });
  const resizeScript = scriptTag(`${servedHome()}fv-calculator-frame.js`, "async");
  return [inContainer(tagMarkup(frame)), ...buttonAndNote(setup, "data-fv-slot"), resizeScript]
    .filter(Boolean)
    .join("\n");
}

export const snippetOf = (setup: Setup, reservedHeight: ReservedHeight): string =>
  (setup.kind === "frame" ? frameSnippet : elementSnippet)(setup, reservedHeight);
