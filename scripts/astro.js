// Runs an Astro command on the site, with telemetry off and the built scripts among its files.
import { spawnSync } from "node:child_process";
import { copyFileSync, cpSync, readdirSync, rmSync } from "node:fs";
import { buildBuilderData } from "./build/builder-data.js";
import { buildDownload } from "./build/download.js";
import { buildFramePage } from "./build/frame.js";

for (const file of readdirSync("dist").filter((name) =>
  /^fv-calculator.*\.(js|map|zip)$|^THIRD-PARTY/.test(name),
)) {
  copyFileSync(`dist/${file}`, `docs-site/public/${file}`);
}
// The chunks' names change with their content, so old ones would pile up.
rmSync("docs-site/public/browser", { recursive: true, force: true });
cpSync("dist/browser", "docs-site/public/browser", { recursive: true });
buildFramePage();
await buildBuilderData();
buildDownload();

const { status } = spawnSync(`astro ${process.argv.slice(2).join(" ")}`, {
  cwd: "docs-site",
  env: { ...process.env, ASTRO_TELEMETRY_DISABLED: "1" },
  shell: true,
  stdio: "inherit",
});
process.exitCode = status ?? 1;
