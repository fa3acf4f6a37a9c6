// The embed builder. The preview holds the defaults; the form holds the other attributes.
import { servedHome } from "~/address.ts";
import { find } from "~/dom.ts";
import { type Embed, markupOf, type Tag, tagMarkup, tagOf } from "./embed.ts";
import { toQuery, type Vocabulary } from "./query.ts";
import { shortestEmbed } from "./shortest.ts";

const builder = find("#builder");
const form = find<HTMLFormElement>("form", builder);
const preview = find<HTMLElementTagNameMap["fv-calculator"]>("fv-calculator", builder);
const snippet = find("#snippet");
const copy = find<HTMLButtonElement>("#copy");
const status = find("#copy-status");
const vocabulary: Vocabulary = JSON.parse(builder.dataset.vocabulary ?? "");

const control = (name: string): HTMLInputElement => find(`[name="${name}"]`, form);

/** A control's value, or nothing while it has the one that needs no attribute. */
const chosen = (name: string): string =>
  control(name).value === control(name).defaultValue ? "" : control(name).value.trim();

function ticked(name: string, checked = true): string[] {
  const boxes = form.querySelectorAll<HTMLInputElement>(`[name="${name}"]`);
  return [...boxes].filter((box) => box.checked === checked).map(({ value }) => value);
}

function settingsOfForm(): Record<string, string> {
  const fields = ticked("fields");
  const hide = [...ticked("parts", false), ...(fields.length ? [] : ["form"])];
  return {
    ...Object.fromEntries(
      ["mode", "currency", "locale", "theme", "calculate", "heading"].map((name) => [
        name,
        chosen(name),
      ]),
    ),
    fields: ticked("fields", false).length ? fields.join(" ") : "",
    locked: ticked("locked").join(" "),
    hide: hide.join(" "),
  };
}

function scriptSnippet(embed: Embed, accent: string): string {
  const style: Tag["attributes"] = accent ? { style: `--fv-accent: ${accent}` } : {};
  const styled = { ...embed, attributes: { ...embed.attributes, ...style } };
  return `<script src="${servedHome()}fv-calculator.js" defer></script>\n${markupOf(styled)}`;
}

function frameSnippet(embed: Embed, accent: string): string {
  const query = toQuery({
    ...embed,
    attributes: { ...embed.attributes, ...(accent && { accent }) },
  });
  return tagMarkup(
    tagOf("iframe", {
      src: `${servedHome()}frame/${query && `?${query}`}`,
      title: embed.attributes.heading ?? "Future value calculator",
      width: "100%",
      height: Math.ceil(preview.offsetHeight / 50) * 50 + 50,
      frameborder: 0,
      allow: "clipboard-write",
    }),
  );
}

/** A language's words are a second file, which has to stand beside a downloaded script. */
function offerLanguageFile(locale: string): void {
  const link = find<HTMLAnchorElement>("#language-file");
  const [language = ""] = locale.split("-");
  link.hidden = ["", "en"].includes(language);
  link.href = `${servedHome()}fv-calculator.${link.hidden ? "" : `${language}.`}js`;
}

async function update(): Promise<void> {
  await customElements.whenDefined("fv-calculator");
  const settings = settingsOfForm();
  for (const [name, value] of Object.entries(settings)) {
    if (value) preview.setAttribute(name, value);
    else preview.removeAttribute(name);
  }
  const accent = chosen("accent");
  preview.style.setProperty("--fv-accent", accent);
  offerLanguageFile(chosen("locale"));
  await preview.updateComplete;

  copy.disabled = !preview.result;
  status.textContent = "";
  const write = ticked("kind")[0] === "frame" ? frameSnippet : scriptSnippet;
  const text = preview.result
    ? write(shortestEmbed(preview, tagOf("", settings).attributes, vocabulary), accent)
    : "Correct the marked input in the calculator to get your snippet.";
  if (snippet.textContent !== text) snippet.textContent = text;
}

async function copySnippet(): Promise<void> {
  try {
    await navigator.clipboard.writeText(snippet.textContent);
    status.textContent = "Copied. Paste it into your page.";
  } catch {
    getSelection()?.selectAllChildren(snippet);
    status.textContent = "It is selected: copy it from there.";
  }
}

form.addEventListener("input", update);
form.addEventListener("submit", (event) => event.preventDefault());
for (const type of ["fv-change", "click"]) preview.addEventListener(type, update);
copy.addEventListener("click", copySnippet);
void update();
