import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

const NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
];

const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
  ...[process.env.PROGRAMFILES, process.env["PROGRAMFILES(X86)"], process.env.LOCALAPPDATA]
    .filter(Boolean)
    .flatMap((folder) =>
      ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"].map(
        (file) => join(folder, file),
      ),
    ),
];

export const onPath = (...names) =>
  names
    .flatMap((name) =>
      (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
    )
    .find(existsSync);

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-first-run",
];

async function packagedChromium() {
  const {
    default: chromium,
    inflate,
    setupLambdaEnvironment,
  } = await import("@sparticuz/chromium");
  const path = await chromium.executablePath();
  // A bare system lacks some of its libraries, which the package also carries.
  if (spawnSync("ldd", [path], { encoding: "utf8" }).stdout?.includes("not found")) {
    const libraries = await inflate(resolve("node_modules/@sparticuz/chromium/bin/al2023.tar.br"));
    setupLambdaEnvironment(join(libraries, "lib"));
  }
  return path;
}

/** Launch options for an installed Chromium, or on Linux for the one inside an npm package. */
export async function chromiumOptions() {
  // Chromium refuses to start as root with its sandbox on.
  const args = [...QUIET, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])];
  // The headless shell is the same engine without the browser's windows, and opens a page far sooner.
  const shell =
    !process.env.CHROME_PATH && onPath("chromium-headless-shell", "chrome-headless-shell");
  if (shell) return { executablePath: shell, headless: "shell", args };
  const installed = process.env.CHROME_PATH || onPath(...NAMES) || USUAL_PLACES.find(existsSync);
  if (installed) return { executablePath: installed, headless: true, args };
  if (process.platform !== "linux")
    throw new Error("No browser found. Install Chrome, or set CHROME_PATH.");
  return { executablePath: await packagedChromium(), headless: "shell", args };
}
