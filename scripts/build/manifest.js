// dist/custom-elements.json. The analyzer reads the class; the attributes come from the tables that
// the element itself is made from, with their comments as descriptions.
import { globSync, readFileSync, writeFileSync } from "node:fs";
import { create, ts } from "@custom-elements-manifest/analyzer";
import { SETTINGS } from "../../packages/widget/src/attributes.ts";
import { attributeOf } from "../../packages/widget/src/fields/field.ts";
import { FIELD_ATTRIBUTES } from "../../packages/widget/src/fields/config.ts";
import { RATE_ROW_FIELDS } from "../../packages/widget/src/fields/rate-table.ts";
import { MODES } from "../../packages/widget/src/modes/modes.ts";

function parse(file) {
  const text = readFileSync(`packages/widget/src/${file}`, "utf8");
  return ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
}

/** The comments on the entries of a file's tables, by a path such as `flows.fields.amount`. */
function commentsIn(node, path = [], found = new Map()) {
  const own = ts.isPropertyAssignment(node) ? [...path, node.name.text] : path;
  if (own !== path && node.jsDoc) found.set(own.join("."), node.jsDoc[0]);
  ts.forEachChild(node, (child) => void commentsIn(child, own, found));
  return found;
}

const TABLE_FILES = [
  "attributes.ts",
  "fields/plan-fields.ts",
  ...globSync("modes/*/fields.ts", { cwd: "packages/widget/src" }),
];

const comments = new Map(TABLE_FILES.flatMap((file) => [...commentsIn(parse(file))]));

/** Merges the modes' tables by name. The first definition wins, but options are combined. */
function entriesOf(tables) {
  const merged = new Map();
  for (const [name, entry] of tables.flatMap(Object.entries)) {
    const first = merged.get(name) ?? entry;
    const options = [...new Set([...(first.options ?? []), ...(entry.options ?? [])])];
    merged.set(name, { ...first, options });
  }
  return [...merged];
}

function attribute(name, { options = [], initial }, owner) {
  const comment = comments.get(`${owner}.fields.${name}`) ?? comments.get(name);
  if (!comment) throw new Error(`Give the entry "${name}" a comment: it is its description.`);
  return {
    name: attributeOf(name),
    description: comment.comment,
    type: { text: options.map((option) => `"${attributeOf(option)}"`).join(" | ") || "string" },
    default: initial || comment.tags?.[0].comment,
  };
}

const childElements = () =>
  entriesOf(MODES.map(({ lists }) => lists)).map(([list, { tag }]) => ({
    kind: "class",
    name: list,
    customElement: true,
    tagName: `fv-${tag}`,
    description: comments.get(list).comment,
    attributes: entriesOf(MODES.map(({ lists }) => lists[list]?.fields ?? {})).map(
      ([name, field]) =>
        // A scenario has no defaults: what it leaves out is the main plan's.
        attribute(name, list === "scenarios" ? { options: field.options } : field, list),
    ),
  }));

/** A child element that is no item of a plan's list. */
function settingElement(tag, description, table, file) {
  const described = commentsIn(parse(file));
  return {
    kind: "class",
    name: tag,
    customElement: true,
    tagName: `fv-${tag}`,
    description,
    attributes: Object.keys(table).map((name) => ({
      name: attributeOf(name),
      description: described.get(name).comment,
      type: { text: "string" },
    })),
  };
}

/** The base class is not public, so its members are given as the element's own. */
const asOwn = (member) => ({
  ...member,
  inheritedFrom: undefined,
  ...(member.name === "name" && { attribute: "name", reflects: true }),
});

export function buildManifest() {
  const { schemaVersion, modules } = create({
    modules: ["fv-calculator.ts", "form-control.ts"].map(parse),
  });
  const { members, ...analysed } = modules[0].declarations.find(({ tagName }) => tagName);
  const attributes = [
    ...entriesOf(MODES.map(({ fields }) => fields)),
    ...Object.entries(SETTINGS).map(([name, options]) => [name, { options }]),
  ].map(([name, field]) => ({ ...attribute(name, field), fieldName: name }));
  const properties = attributes.map(({ name, fieldName, description }) => ({
    kind: "field",
    name: fieldName,
    attribute: name,
    description,
    type: { text: "string | number | null | undefined" },
  }));
  const calculator = {
    ...analysed,
    superclass: { name: "LitElement", package: "lit" },
    attributes: [
      ...attributes,
      {
        name: "name",
        fieldName: "name",
        type: { text: "string" },
        description: members.find(({ name }) => name === "name").description,
      },
    ],
    members: [...members.filter(({ name }) => !name.startsWith("#")).map(asOwn), ...properties],
  };
  const path = "dist/index.js";
  const declaration = { name: calculator.name, module: path };
  const exports = [
    { kind: "js", name: calculator.name, declaration },
    { kind: "custom-element-definition", name: calculator.tagName, declaration },
  ];
  const declarations = [
    calculator,
    ...childElements(),
    settingElement(
      "field",
      "One input's label, bounds and step.",
      FIELD_ATTRIBUTES,
      "fields/config.ts",
    ),
    settingElement(
      "rate",
      "A row of the owner's table of rates, by term and opening amount. Up to 100.",
      RATE_ROW_FIELDS,
      "fields/rate-table.ts",
    ),
  ];
  const manifest = {
    schemaVersion,
    modules: [{ kind: "javascript-module", path, declarations, exports }],
  };
  writeFileSync("dist/custom-elements.json", JSON.stringify(manifest, null, 2));
}
