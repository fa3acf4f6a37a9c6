// What a site owner pastes.
import { servedHome } from "~/address.ts";
import { elementOf, type Embed, markupOf, type Tag, tagMarkup, tagOf } from "./embed.ts";
import { toQuery } from "./query.ts";

export function scriptSnippet(embed: Embed, accent: string): string {
  const style: Tag["attributes"] = accent ? { style: `--fv-accent: ${accent}` } : {};
  const styled = { ...embed, attributes: { ...embed.attributes, ...style } };
  return `<script src="${servedHome()}fv-calculator.js" defer></script>\n${markupOf(styled)}`;
}

/** The height that a visitor would first see at a width, with room for the chart's legend. */
async function heightAt(embed: Embed, width: number): Promise<number> {
  const copy = elementOf(embed);
  Object.assign(copy.style, {
    position: "fixed",
    left: "-9999px",
    visibility: "hidden",
    width: `${width}px`,
  });
  document.body.append(copy);
  await copy.updateComplete;
  const height = copy.offsetHeight;
  copy.remove();
  return Math.ceil(height / 10) * 10 + 50;
}

export async function frameSnippet(embed: Embed, accent: string): Promise<string> {
  const query = toQuery({
    ...embed,
    attributes: { ...embed.attributes, ...(accent && { accent }) },
  });
  const [wide, narrow] = await Promise.all([heightAt(embed, 700), heightAt(embed, 330)]);
  return tagMarkup(
    tagOf("iframe", {
      src: `${servedHome()}frame/${query && `?${query}`}`,
      title: embed.attributes.heading ?? "Future value calculator",
      width: "100%",
      height: wide,
      // A frame cannot fit its content. This gives it the height of one column on a small screen.
      style: `border: 0; height: clamp(${wide}px, (720px - 100vw) * 999, ${narrow}px)`,
      allow: "clipboard-write",
    }),
  );
}
