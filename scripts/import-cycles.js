// Lint rules against circular imports. `import/no-cycle` skips type imports, and these count them.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import ts from "typescript";

const isSource = (path) => /\.(tsx?|jsx?|astro)$/.test(path);
const isTest = (path) => /\.test\.[jt]s$/.test(path);

/** Rule listeners that call `check(node, importedFile)` for each relative import in a file. */
export function onRelativeImports(context, check) {
  const visit = ({ source }) => {
    if (source?.value?.startsWith("."))
      check(source, resolve(dirname(context.filename), source.value));
  };
  return {
    ImportDeclaration: visit,
    ImportExpression: visit,
    ExportAllDeclaration: visit,
    ExportNamedDeclaration: visit,
    TSImportType: visit,
  };
}

const cache = new Map();

/** The files that `file` imports by a relative path, as it is saved on disk. */
function importsOfFile(file) {
  if (!isSource(file) || !existsSync(file)) return [];
  const { mtimeMs } = statSync(file);
  if (cache.get(file)?.mtimeMs !== mtimeMs) {
    const imports = ts
      .preProcessFile(readFileSync(file, "utf8"))
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => resolve(dirname(file), fileName));
    cache.set(file, { mtimeMs, imports });
  }
  return cache.get(file).imports;
}

/** The shortest chain of imports from `start` to `end`, both included, if there is one. */
function findChain(start, end, importsOf) {
  // A Map's iterator also visits the entries added on the way, so this is a breadth-first search.
  const chains = new Map([[start, [start]]]);
  for (const [current, chain] of chains) {
    if (current === end) return chain;
    for (const next of importsOf(current))
      if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

export const noFileCycle = {
  create: (context) =>
    onRelativeImports(context, (node, imported) => {
      const chain = findChain(imported, context.filename, importsOfFile);
      if (!chain) return;
      const names = [context.filename, ...chain].map((file) =>
        relative(dirname(context.filename), file),
      );
      context.report({ node, message: `Circular import: ${names.join(" → ")}` });
    }),
};

/** Compares the folders directly in `src`. A file directly in `src` counts as a folder of its own. */
export const noFolderCycle = {
  create(context) {
    const root = context.filename.slice(0, context.filename.lastIndexOf(`${sep}src${sep}`) + 4);
    const folderOf = (file) => relative(root, file).split(sep)[0];
    const folderImports = new Map();
    for (const path of readdirSync(root, { recursive: true })) {
      if (isTest(path)) continue;
      const file = join(root, path);
      const known = folderImports.get(folderOf(file)) ?? [];
      folderImports.set(folderOf(file), [...known, ...importsOfFile(file).map(folderOf)]);
    }

    return onRelativeImports(context, (node, imported) => {
      const [from, to] = [context.filename, imported].map(folderOf);
      const chain = from !== to && findChain(to, from, (folder) => folderImports.get(folder) ?? []);
      if (chain)
        context.report({ node, message: `Circular folders: ${[from, ...chain].join(" → ")}` });
    });
  },
};
