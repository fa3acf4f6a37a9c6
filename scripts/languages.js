// Lists the keys that each language lacks, with their English. Name languages to see only those.
import { english } from "../packages/widget/src/text/english.ts";
import { LANGUAGES } from "../packages/widget/src/text/i18n/registry.ts";

const named = process.argv.slice(2);
for (const language of named.length ? named : LANGUAGES) {
  const { default: messages } = await import(
    `../packages/widget/src/text/languages/${language}.ts`
  );
  const missing = Object.keys(english).filter((key) => !(key in messages));
  console.log(`${language}: ${missing.length ? `${missing.length} missing` : "complete"}`);
  for (const key of missing) console.log(`  "${key}": ${JSON.stringify(english[key])},`);
}
