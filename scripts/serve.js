import { listen, staticFiles } from "./static-server.js";

const base = new URL(`${process.env.SITE_URL ?? "http://localhost"}/`).pathname.replace(
  /\/+$/,
  "/",
);
const site = staticFiles("docs-site/dist", base);
const { origin } = await listen(site, Number(process.env.PORT ?? 4321)).catch(() => listen(site));
console.log(`\nThe site is at ${origin}${base}  (Ctrl+C stops it)`);
