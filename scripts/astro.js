// Runs an Astro command on the site, with telemetry off and the built script among its files.
import { spawnSync } from "node:child_process";
import { copyFileSync, readdirSync } from "node:fs";

for (const file of readdirSync("dist").filter((name) =>
  /^fv-calculator\..*(js|map)$|^THIRD-PARTY/.test(name),
)) {
  copyFileSync(`dist/${file}`, `docs-site/public/${file}`);
}

const { status } = spawnSync(`astro ${process.argv.slice(2).join(" ")}`, {
  cwd: "docs-site",
  env: { ...process.env, ASTRO_TELEMETRY_DISABLED: "1" },
  shell: true,
  stdio: "inherit",
});
process.exitCode = status ?? 1;
