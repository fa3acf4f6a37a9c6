import { minifySync, parseAst } from "vite";
import { edited, nodesOf } from "./syntax.js";

/** Takes the line breaks and indentation out of `html` templates. Spacing there is left to CSS. */
export const minifyTemplates = {
  name: "minify-templates",
  transform(code, id) {
    if (!id.includes("/packages/widget/") || !code.includes("html`")) return null;
    const templates = [...nodesOf(parseAst(code))].filter(
      (node) => node.type === "TaggedTemplateExpression" && node.tag.name === "html",
    );
    return edited(code, (text) => {
      for (const { start, end } of templates.flatMap((node) => node.quasi.quasis)) {
        if (start === end) continue;
        const tight = code.slice(start, end).replace(/\s*\n\s*(?=\/?>|<)|(?<=>)\s*\n\s*/g, "");
        text.overwrite(start, end, tight.replace(/\s*\n\s*/g, " "));
      }
    });
  },
};

/**
 * Oxc's mangled names gzip smaller than terser's. It must run first, since it turns every string
 * into a template literal.
 */
export const compressFirst = (target) => ({
  name: "compress-first",
  renderChunk: (code, { fileName }) =>
    minifySync(fileName, code, { compress: { target }, sourcemap: true }),
});

const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

export const toAscii = (code) => code.replace(/[\x7f-\uffff]/g, escape);

/** A page served as windows-1252 would garble anything else. It runs after the minifier. */
export const asciiOnly = {
  name: "ascii-only",
  renderChunk: {
    order: "post",
    handler: (code, { fileName }) =>
      fileName.endsWith(".js")
        ? edited(code, (text) => text.replace(/[\x7f-\uffff]/g, escape))
        : null,
  },
};

/** Otherwise the source map comment would swallow the first line of a file concatenated after it. */
export const endWithNewline = {
  name: "end-with-newline",
  generateBundle(_, files) {
    for (const file of Object.values(files)) if (file.type === "chunk") file.code += "\n";
  },
};

/** Only the entry holds our code, so uPlot's chunk and the languages go without a source map. */
export const entryMapOnly = {
  name: "entry-map-only",
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type !== "chunk" || file.isEntry) continue;
      delete files[`${file.fileName}.map`];
      file.code = file.code.replace(/\/\/# sourceMappingURL=.*/, "");
    }
  },
};
