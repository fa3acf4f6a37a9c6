import { readdirSync } from "node:fs";
import { after, before } from "node:test";
import { listen, staticFiles } from "../../scripts/static-server.js";

/** The path of each page of a built site, from its home. */
export const pagesOf = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith("index.html"))
    .map((file) => file.replaceAll("\\", "/").replace("index.html", ""));

/** The presets' pages are all made of the same parts, so one stands for the rest in the slowest checks. */
export const repeatsALayout = (path) => /^calculators\/(?!mortgage\/)./.test(path);

/** Serves a built site for the calling test file. `home` is its address once the tests run. */
export function useSite(folder = "docs-site/dist", base = "/") {
  const site = {};
  let server;
  before(async () => {
    const files = staticFiles(folder, base);
    server = await listen((request, response) => {
      // Only the module needs CORS from whoever serves the site.
      if (request.url.startsWith(`${base}browser/`))
        response.setHeader("access-control-allow-origin", "*");
      return files(request, response);
    });
    site.home = server.origin + base;
  });
  after(() => server?.close());
  return site;
}
