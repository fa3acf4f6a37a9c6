import MagicString from "magic-string";

/** Every node of a syntax tree, parents first. */
export function* nodesOf(node) {
  if (node?.type) yield node;
  if (node && typeof node === "object")
    for (const child of Object.values(node)) yield* nodesOf(child);
}

/** Applies `edit` to the code, and returns `{ code, map }` for a plugin hook. */
export function edited(code, edit) {
  const text = new MagicString(code);
  edit(text);
  return { code: text.toString(), map: text.generateMap({ hires: "boundary" }) };
}
