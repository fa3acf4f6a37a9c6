// The linter's rule against the built-ins that Prototype.js 1.7 breaks on a host's page.
const broken = (name, why) => ({ ...name, message: `Prototype.js ${why}.` });

export const builtInRules = {
  files: ["packages/*/src/**/*.ts"],
  rules: {
    "no-restricted-properties": [
      "error",
      broken(
        { object: "Array", property: "from" },
        "replaces it with one that ignores iterables and the callback: use spread syntax",
      ),
      broken(
        { object: "Object", property: "values" },
        "makes it include inherited values: use Object.entries",
      ),
      broken(
        { property: "entries", allowObjects: ["Object"] },
        "removes it, or makes it return only values",
      ),
    ],
  },
};
