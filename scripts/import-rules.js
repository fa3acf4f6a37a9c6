// Lint rules for what may import what: the widget's layers, and no circular imports.
import { relative, resolve, sep } from "node:path";
import { noFileCycle, noFolderCycle, onRelativeImports } from "./import-cycles.js";

const SOURCE = resolve(import.meta.dirname, "../packages/widget/src");

/** Such as `views/form` for a file in a view, `ui` for one in that folder, and "" for one directly in `src`. */
function layerOf(file) {
  const [folder, ...rest] = relative(SOURCE, file).split(sep);
  if (!rest.length) return "";
  return ["modes", "views"].includes(folder) && rest.length > 1 ? `${folder}/${rest[0]}` : folder;
}

const isMode = (layer) => layer.startsWith("modes");

/** Why `importer` may not import `imported`, if it may not. */
function violation(importer, imported) {
  const [from, to] = [importer, imported].map(layerOf);
  if (from === to) return undefined;
  if (to.startsWith("views") && from) return "Only files directly in `src` may import a view.";
  if (to.startsWith("ui") && isMode(from))
    return "A mode returns plain data, so it may not import `ui`.";
  if (!isMode(to) || from === "modes") return undefined;
  if (isMode(from)) return to === "modes/shared" ? undefined : "No mode imports another.";
  return to === "modes" && !from
    ? undefined
    : "Outside `modes`, only files directly in `src` may import the list of modes, and none a single mode.";
}

const layers = {
  create: (context) =>
    onRelativeImports(context, (node, imported) => {
      const message = violation(context.filename, imported);
      if (message) context.report({ node, message });
    }),
};

const MODE_NAME = "Literal[value=/^(savings|loan|retirement)$/]";

export const importRules = [
  {
    files: ["packages/**/*.{js,ts,tsx}", "docs-site/src/**/*.{js,ts,astro}"],
    plugins: { cycles: { rules: { files: noFileCycle, folders: noFolderCycle } } },
    rules: { "cycles/files": "error" },
  },
  { files: ["packages/{engine,widget}/src/**/*.ts"], rules: { "cycles/folders": "error" } },
  {
    files: ["packages/widget/src/**/*.ts"],
    plugins: { widget: { rules: { layers } } },
    rules: { "widget/layers": "error" },
  },
  {
    files: ["packages/widget/src/**/*.ts"],
    ignores: ["packages/widget/src/modes/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        { selector: MODE_NAME, message: "Nothing outside `modes` asks which mode it is." },
      ],
    },
  },
];
