// Measures the height to reserve for a setup, on a hidden copy of the calculator.
import { servedHome } from "~/address.ts";
import { create } from "~/dom.ts";
import { type ReservedHeight, WIDTHS } from "../reserved-height.ts";
import { previewOf, slotted } from "./preview.ts";
import { languageFile, type Setup } from "./setup.ts";

/** The legend is drawn only once the chart is visible, so a frame needs this much more, in pixels. */
const LEGEND_HEIGHT = 50;

async function heightAt(
  element: HTMLElement & { updateComplete?: unknown },
  width: number,
): Promise<number> {
  Object.assign(element.style, {
    position: "fixed",
    top: "0",
    left: "-9999px",
    visibility: "hidden",
    width: `${width}px`,
  });
  document.body.append(element);
  await element.updateComplete;
  const height = element.offsetHeight;
  element.remove();
  return height;
}

async function heightToReserve(setup: Setup, width: number): Promise<number> {
  // A frame's button is outside it.
  if (setup.kind === "frame")
    return (await heightAt(previewOf({ ...setup, action: "" }), width)) + LEGEND_HEIGHT;
  // The button and the small print show before the script loads, so their height needs no reserving.
  return (
    (await heightAt(previewOf(setup), width)) -
    (await heightAt(create("div", ...slotted(setup)), width))
  );
}

/** The language affects the height. If it fails to load, the English height is near enough. */
async function loadLanguage(locale?: string): Promise<void> {
  const file = languageFile(locale);
  if (file) await import(/* @vite-ignore */ servedHome() + file).catch(() => undefined);
}

export async function measureReservedHeight(setup: Setup): Promise<ReservedHeight> {
  await loadLanguage(setup.attributes.locale);
  const [narrow, wide] = WIDTHS[setup.kind === "frame" ? "frame" : "script"];
  const rounded = async (width: number): Promise<number> =>
    Math.ceil((await heightToReserve(setup, width)) / 10) * 10;
  return [await rounded(narrow), await rounded(wide)];
}
