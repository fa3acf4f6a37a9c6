// Writes the snippet that a site owner pastes. paste.ts must be able to read every released form of it.
import { servedHome } from "~/address.ts";
import { escape, markupOf, tagMarkup, tagOf } from "../embed.ts";
import { toQuery, withPairs } from "../query.ts";
import { frameStyle, inContainer, placeholder, type ReservedHeight } from "../reserved-height.ts";
import { styleAttribute } from "../styles.ts";
import { languageFile, type Setup, titleOf } from "./setup.ts";
import { completeFolder } from "./urls.ts";

const scriptTag = (src: string, attributes: string): string =>
  `<script src="${escape(src)}" ${attributes}></script>`;

function scriptTags({ kind, folder, attributes }: Setup): string[] {
  const home = completeFolder(folder) || servedHome();
  if (kind === "module") return [scriptTag(`${home}browser/fv-calculator.js`, 'type="module"')];
  // With a tag of its own, the language is still found when a cache plugin moves the script.
  return [languageFile(attributes.locale), "fv-calculator.js"]
    .filter(Boolean)
    .map((file) => scriptTag(home + file, "defer"));
}

function elementSnippet(setup: Setup, reservedHeight: ReservedHeight): string {
  const { action, href, query, note } = setup;
  const markup = markupOf(
    withPairs(setup, { style: styleAttribute(setup) }),
    action && tagMarkup(tagOf("a", { slot: "action", href, dataQuery: query }), escape(action)),
    note && tagMarkup(tagOf("p", { slot: "note" }), escape(note)),
    placeholder(reservedHeight),
  );
  return [...scriptTags(setup), markup].join("\n");
}

/**
 * The small print is in the query, so that a link or a printout of the frame has it. The button goes
 * below the frame: if it were in the query, anyone could put any link on this site.
 */
function frameSnippet(setup: Setup, reservedHeight: ReservedHeight): string {
  const { accent, font, radius, action, href, note } = setup;
  const query = toQuery(withPairs(setup, { accent, font, radius, note }));
  const frame = tagOf("iframe", {
    src: `${servedHome()}frame/${query && `?${query}`}`,
    title: titleOf(setup),
    width: "100%",
    height: reservedHeight[1],
    style: frameStyle(reservedHeight),
    allow: "clipboard-write",
    dataFvFrame: true,
  });
  const resizeScript = scriptTag(`${servedHome()}fv-calculator-frame.js`, "async");
  const button = action && tagMarkup(tagOf("a", { dataFvSlot: "action", href }), escape(action));
  return [inContainer(tagMarkup(frame)), button, resizeScript].filter(Boolean).join("\n");
}

export const snippetOf = (setup: Setup, reservedHeight: ReservedHeight): string =>
  (setup.kind === "frame" ? frameSnippet : elementSnippet)(setup, reservedHeight);
