// A host page on one origin that loads the built script from another.
import assert from "node:assert/strict";
import { after, afterEach, before } from "node:test";
import puppeteer from "puppeteer-core";
import { listen, staticFiles } from "../../scripts/static-server.js";
import { chromiumOptions } from "./find-browser.js";
import { visitor } from "./visitor.js";

export const CALCULATOR =
  '<fv-calculator principal="10000" rate="7" years="20" contribution="2000"></fv-calculator>';
export const ANSWER = "$120,687.83";

/** Sets `answeredAt` to the time of the first `fv-change`. */
export const NOTE_ANSWER =
  '<script>addEventListener("fv-change", () => (window.answeredAt ??= performance.now()))</script>';

/** The two ways to load the element. A module from another origin needs CORS. */
const CLASSIC = { file: "fv-calculator.js", remote: "/", attribute: "defer" };
const MODULE = { file: "browser/fv-calculator.js", remote: "/cors/", attribute: 'type="module"' };

/** Pages load the classic script, or the module where the environment has `FV_ENTRY=module`. */
export const IS_MODULE = process.env.FV_ENTRY === "module";
export const ENTRY = IS_MODULE ? MODULE : CLASSIC;
export const scriptTag = (src) => `<script src="${src}" ${ENTRY.attribute}></script>`;

/** Reports a language that `Intl` rejects, as Chromium does on a system with no locale. */
export const withPosixLanguage = (page) =>
  page.evaluateOnNewDocument(() =>
    Object.defineProperty(Navigator.prototype, "language", { get: () => "en-US@posix" }),
  );

/** Two servers. The files of `dist` are on both: at the root of `scripts`, and under `/own/`. */
export async function startServers() {
  const pages = new Map();
  const own = staticFiles("dist", "/own/");
  const files = staticFiles("dist");
  const scripts = await listen((request, response) => {
    if (request.url.startsWith("/cors/")) {
      response.setHeader("access-control-allow-origin", "*");
      request.url = request.url.replace("/cors", "");
    }
    return files(request, response);
  });
  const host = await listen((request, response) => {
    const page = pages.get(request.url);
    if (request.url === "/favicon.ico") return response.writeHead(204).end();
    return page ? response.writeHead(200, page.headers).end(page.body) : own(request, response);
  });
  const serve = (body, headers = {}, path = `/page-${pages.size}`) => {
    pages.set(path, { body, headers: { "content-type": "text/html; charset=utf-8", ...headers } });
    return host.origin + path;
  };
  const script = scripts.origin + ENTRY.remote + ENTRY.file;
  return {
    script,
    serve,
    page: (body, { head = scriptTag(script), extraHead = "", root = 'lang="en"', headers } = {}) =>
      serve(
        `<!doctype html><html ${root}><head><title>Host</title><meta name="viewport" content="width=device-width">${head}${extraHead}</head><body>${body}</body></html>`,
        headers,
      ),
    close: () => [scripts, host].forEach((server) => server.close()),
  };
}

/** A browser for the calling test file. A test fails if one of its pages logged an error. */
export function useBrowser() {
  const opened = [];
  const context = {
    async visit(url, { width = 1200, height = 1000, touch = false, prepare } = {}) {
      const page = await context.browser.newPage();
      const user = { ...visitor(page), page, errors: [], requests: [] };
      opened.push(user);
      page.on("pageerror", (error) => user.errors.push(String(error)));
      page.on(
        "console",
        (message) => message.type() === "error" && user.errors.push(message.text()),
      );
      // The icon of the browser's own date input is a `data:` address, which goes to no server.
      page.on(
        "request",
        (request) => request.url().startsWith("data:") || user.requests.push(request.url()),
      );
      await page.setViewport({ width, height, hasTouch: touch, isMobile: touch });
      await prepare?.(page);
      await page.goto(url);
      return user;
    },
    open: (body, options) => context.visit(context.servers.page(body, options), options),
  };
  before(async () => {
    context.browser = await puppeteer.launch(await chromiumOptions());
    context.servers = await startServers();
  });
  afterEach(async () => {
    const users = opened.splice(0);
    await Promise.all(users.map(({ page }) => page.close()));
    assert.deepEqual(
      users.flatMap(({ errors }) => errors),
      [],
    );
  });
  after(async () => {
    await context.browser?.close();
    context.servers?.close();
  });
  return context;
}
