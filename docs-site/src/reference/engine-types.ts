// The engine's keys and their comments, from its published types. It runs at build time only.
import ts from "typescript";
import type { Entry } from "./manifest.ts";

const TYPES = "../dist/engine.d.ts";

const program = ts.createProgram([TYPES], { types: [], noLib: true });
const checker = program.getTypeChecker();

/** The keys of a type, without those of the type `except`. */
export function keysOf(typeName: string, except?: string): Entry[] {
  const known = except ? keysOf(except).map(({ name }) => name) : [];
  const file = program.getSourceFile(TYPES);
  const module = file && checker.getSymbolAtLocation(file);
  const type = module && checker.tryGetMemberInModuleExports(typeName, module);
  if (!type) throw new Error(`The engine exports no ${typeName}.`);
  return checker
    .getDeclaredTypeOfSymbol(type)
    .getProperties()
    .filter(({ name }) => !known.includes(name))
    .map((key) => ({
      name: key.name,
      description: ts.displayPartsToString(key.getDocumentationComment(checker)),
    }));
}
