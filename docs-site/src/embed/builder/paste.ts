// Turns a pasted snippet into a setup. It is parsed inside a template, where nothing runs or loads, and only text
// under known names is taken from it.
import { servedHome } from "~/address.ts";
import { create } from "~/dom.ts";
import type { Tag } from "../embed.ts";
import { fromQuery, type AttributesByTag } from "../query.ts";
import { isReservedHeightStyle } from "../reserved-height.ts";
import { isStyle, stylesIn } from "../styles.ts";
import { blankSetup, languageFile, type Setup, TITLES } from "./setup.ts";
import { isLink } from "./urls.ts";

const MAX_LENGTH = 200_000;
const OWN_SCRIPT = /^(.*?)(browser\/)?fv-calculator(\.[a-z]{2}|-frame)?\.js(\?.*)?$/;
const OWN_FRAME = /^(.*\/|)frame\/(?:\?([^#]*))?(?:#.*)?$/;

const excerpt = (text: string): string => `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;
const textIn = (node: Node): string => node.textContent?.replace(/[ \t\r\n]+/g, " ").trim() ?? "";

class SnippetReader {
  readonly setup = blankSetup();
  readonly leftOut = new Set<string>();
  readonly languages: string[] = [];
  found = false;
  private readonly attributesByTag: AttributesByTag;

  constructor(attributesByTag: AttributesByTag) {
    this.attributesByTag = attributesByTag;
  }

  readAll({ childNodes }: Node): void {
    for (const node of childNodes) {
      if (node instanceof Element) this.read(node);
      else if (textIn(node))
        this.leftOut.add(
          `The ${node instanceof Comment ? "comment" : "text"} ${excerpt(textIn(node))}`,
        );
    }
  }

  private read(element: Element): void {
    const tag = element.localName;
    const slot = element.getAttribute("slot") ?? element.getAttribute("data-fv-slot");
    if (tag === "script") this.script(element);
    else if (tag === "iframe") this.frame(element);
    else if (tag === "fv-calculator") this.calculator(element);
    else if (Object.hasOwn(this.attributesByTag, tag)) {
      this.setup.children.push({
        name: tag,
        attributes: this.attributes(element, this.attributesByTag[tag]),
      });
      this.readAll(element);
    } else if (slot === "action" && tag === "a" && !this.setup.action) this.action(element);
    else if (slot === "note" && !this.setup.note) this.setup.note = this.plainText(element, []);
    else this.wrapper(element);
  }

  /** The attributes under the `known` names. */
  private attributes(element: Element, known: string[] = []): Tag["attributes"] {
    const taken: Tag["attributes"] = {};
    for (const { name, value } of element.attributes) {
      if (known.includes(name)) taken[name] = value;
      else this.leftOut.add(`${name}=${excerpt(value)} on <${element.localName}>`);
    }
    return taken;
  }

  /** Only the first calculator is read. */
  private isFirst(): boolean {
    const isFirst = !this.found;
    if (!isFirst) this.leftOut.add("Each calculator after the first");
    this.found = true;
    return isFirst;
  }

  private calculator(element: Element): void {
    if (!this.isFirst()) return;
    const { style = "", ...attributes } = this.attributes(element, [
      ...(this.attributesByTag["fv-calculator"] ?? []),
      "style",
    ]);
    this.setup.attributes = attributes;
    for (const rule of style
      .split(";")
      .map((each) => each.trim())
      .filter(Boolean)) {
      const [, name = "", value = ""] = rule.match(/^--fv-(\w+)\s*:\s*(.*)/) ?? [];
      if (isStyle(name, value)) this.setup[name] = value;
      else this.leftOut.add(`The style ${excerpt(rule)}`);
    }
    this.readAll(element);
  }

  private script(element: Element): void {
    const src = element.getAttribute("src");
    const [isOwn, home = "", browser, suffix, query] = src?.match(OWN_SCRIPT) ?? [];
    if (!isOwn) return void this.leftOut.add(`The script ${excerpt(src ?? textIn(element))}`);
    this.attributes(element, ["src", "type", "defer", "async"]);
    if (query) this.leftOut.add(`${excerpt(query)} after the script's address`);
    if (suffix?.startsWith(".")) this.languages.push(`fv-calculator${suffix}.js`);
    if (suffix) return;
    if (browser && this.setup.kind !== "frame") this.setup.kind = "module";
    const isRelative = !/^(\.{0,2}\/|[a-z]+:|www\.)/i.test(home);
    this.setup.folder = home === servedHome() ? "" : `${isRelative ? "./" : ""}${home}`;
  }

  private frame(element: Element): void {
    const src = element.getAttribute("src") ?? "";
    const [isOwn, home = "", query = ""] = src.match(OWN_FRAME) ?? [];
    if (!isOwn) return void this.leftOut.add(`The frame ${excerpt(src)}`);
    if (!this.isFirst()) return;
    const pairs = new URLSearchParams(query);
    const own: Record<string, string> = { ...stylesIn(pairs), note: pairs.get("note") ?? "" };
    const { attributes, children } = fromQuery(query, this.attributesByTag, (name) => {
      if (!Object.hasOwn(own, name) || !own[name])
        this.leftOut.add(`${excerpt(name)} in the frame's address`);
    });
    Object.assign(this.setup, own, { kind: "frame", attributes, children });
    if (home !== servedHome())
      this.leftOut.add(`The address ${excerpt(home)}: the frame now comes from this site`);

    const { title, style } = this.attributes(element, [
      "src",
      "title",
      "width",
      "height",
      "style",
      "allow",
      "data-fv-frame",
    ]);
    const usualTitles = Object.values(TITLES).flatMap(Object.values);
    if (title && ![attributes.heading, ...usualTitles].includes(title))
      this.leftOut.add(`The frame's title ${excerpt(title)}`);
    if (style && !isReservedHeightStyle(style)) this.leftOut.add(`The style ${excerpt(style)}`);
  }

  private plainText(element: Element, known: string[]): string {
    this.attributes(element, ["slot", "data-fv-slot", ...known]);
    for (const { localName } of element.querySelectorAll("*"))
      this.leftOut.add(`<${localName}> in ${excerpt(textIn(element))}, whose text is kept`);
    return textIn(element);
  }

  private action(element: Element): void {
    this.setup.action = this.plainText(element, ["href", "data-query"]);
    this.setup.query = element.getAttribute("data-query") ?? "";
    const href = element.getAttribute("href") ?? "";
    if (isLink(href)) this.setup.href = href;
    else this.leftOut.add(`The button's address ${excerpt(href)}`);
  }

  /** Our placeholder and container are regenerated, and an editor's plain `<p>` and `<br>` are ignored. */
  private wrapper(element: Element): void {
    const style = element.getAttribute("style") ?? "";
    const isOurs = isReservedHeightStyle(style) || style === "container-type: inline-size";
    const isBare = ["p", "br"].includes(element.localName) && !element.attributes.length;
    if (!isOurs && !isBare) this.leftOut.add(`The tag <${element.localName}>`);
    this.readAll(element);
  }
}

/** Returns the setup and a list of what was left out, or an error message. */
export function readSnippet(
  text: string,
  attributesByTag: AttributesByTag,
): { setup: Setup; leftOut: string[] } | string {
  if (text.length > MAX_LENGTH)
    return "That is over 200,000 characters. Paste only the calculator's snippet.";
  const template = create("template");
  // Editors curl the quotation marks around a value.
  template.innerHTML = text.replace(/=[“”″]([^“”″"]*)[“”″]/g, '="$1"');
  const reader = new SnippetReader(attributesByTag);
  reader.readAll(template.content);
  if (!reader.found) return "There is no <fv-calculator> in that, and no frame with one.";
  const { setup, leftOut, languages } = reader;
  for (const file of languages) {
    if (file !== languageFile(setup.attributes.locale))
      leftOut.add(`The script ${excerpt(file)}: choose its language to get it back`);
  }
  return { setup, leftOut: [...leftOut] };
}
