// The frame page's script: it creates the calculator, and posts its height to the host page.
import { create, find } from "../dom.ts";
import { elementOf } from "./embed.ts";
import { fromQuery } from "./query.ts";
import { applyStyles, stylesIn } from "./styles.ts";

const main = find("main");
const calculator = elementOf(
  fromQuery(location.search.slice(1), JSON.parse(main.dataset.attributesByTag ?? "")),
);
const query = new URLSearchParams(location.search);
applyStyles(calculator, stylesIn(query));
const note = query.get("note");
if (note) calculator.append(Object.assign(create("p", note), { slot: "note" }));
// A browser paints white behind a light page in the frame of a dark one. Allowing both schemes
// makes this page take its host's, and so stay transparent.
if (query.get("theme") === "dark") document.documentElement.style.colorScheme = "light dark";
main.append(calculator);

/** The page takes the calculator's language and name, which change when a translation arrives. */
async function followLanguage(): Promise<void> {
  await calculator.updateComplete;
  const card = find("[part~=calculator]", calculator.shadowRoot ?? calculator);
  const copy = (): void => {
    document.documentElement.lang = card.lang;
    document.title = find("h1").textContent = card.getAttribute("aria-label") ?? "";
  };
  copy();
  new MutationObserver(copy).observe(card, { attributeFilter: ["lang", "aria-label"] });
}

void followLanguage();

/** A printed row of the schedule is no taller than this, in pixels. */
const PRINTED_ROW_HEIGHT = 28;

/**
 * The host lays out its printout before a message could reach it, so the print height is sent in
 * advance. Printing adds the assumptions and the schedule, which have as many lines as the CSV.
 */
function printedLines(): number {
  try {
    return calculator.toCsv().split("\n").length;
  } catch {
    // The schedule is too long to work out, so it is not printed either.
    return 0;
  }
}

function postHeight(): void {
  const height = Math.ceil(calculator.getBoundingClientRect().height);
  if (!height || parent === window) return;
  const printHeight = height + PRINTED_ROW_HEIGHT * printedLines();
  parent.postMessage({ type: "fv-height", height, paper: printHeight }, "*");
}

let timer: ReturnType<typeof setTimeout> | undefined;

/** Debounced, so that the schedule is not calculated on every keystroke. */
function postSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(postHeight, 100);
}

new ResizeObserver(postSoon).observe(calculator);
// ResizeObserver does not fire in a frame that is off screen.
calculator.addEventListener("fv-change", postSoon);
addEventListener("message", ({ source, data }) => {
  if (source === parent && data?.type === "fv-measure") postSoon();
});
