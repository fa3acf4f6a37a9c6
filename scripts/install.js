// Installs the dependencies where they are missing or out of date. It runs before any of them exist.
import { execSync } from "node:child_process";
import { statSync } from "node:fs";

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt("node_modules/.package-lock.json") < changedAt("package-lock.json")) {
  console.log("Installing the dependencies. This takes a minute or so.");
  // The warnings left out are about this Node's version; the scripts run on the one being installed.
  execSync("npm ci --include=dev --loglevel=error", { stdio: "inherit" });
}
