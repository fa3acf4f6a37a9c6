import { parseAst } from "vite";
import { edited, nodesOf } from "./syntax.js";

const isTemplate = (node) => node.type === "TemplateLiteral";

/** The code that replaces the text before, between and after a template literal's expressions. */
function separators({ quasis }, isTagged) {
  if (!isTagged) {
    const [first, ...rest] = quasis.map(({ value }) => JSON.stringify(value.cooked));
    const last = rest.pop();
    return [`${first}.concat(`, ...rest.map((text) => `,${text},`), `,${last})`];
  }
  // The strings still come from a real template, so they have `raw` and are one object per call site.
  const strings = quasis.map(({ value }) => value.raw).join("${0}");
  return [`((e=>e)\`${strings}\`,`, ...quasis.slice(2).map(() => ","), ")"];
}

/**
 * The minifiers in WordPress cache plugins end a template literal at the next backtick, which
 * breaks nested ones. So every template with expressions becomes a call that takes them as
 * arguments, which gzips smaller than converting only the nested ones. Runs after our own minifier.
 */
export function flattened(code) {
  const nodes = [...nodesOf(parseAst(code))];
  const tagged = new Set(nodes.map((node) => node.quasi));
  return edited(code, (text) => {
    for (const template of nodes.filter(isTemplate)) {
      const values = template.expressions;
      if (!values.length) continue;
      const bracket = (value, mark) => (value?.type === "SequenceExpression" ? mark : "");
      separators(template, tagged.has(template)).forEach((separator, index) => {
        const [before, after] = [values[index - 1], values[index]];
        text.overwrite(
          before?.end ?? template.start,
          after?.start ?? template.end,
          bracket(before, ")") + separator + bracket(after, "("),
        );
      });
    }
  });
}

export const flatTemplates = {
  name: "flat-templates",
  renderChunk: { order: "post", handler: flattened },
};
