import assert from "node:assert/strict";
import { after, afterEach, before } from "node:test";
import { startServers } from "../support/host.js";
import { visitor } from "../support/visitor.js";

/** Runs in the page, as WebDriver has no way to listen for errors. */
function collectErrors() {
  const errors = (window.errors = []);
  addEventListener("error", (event) => errors.push(event.message ?? event.target.src), true);
  addEventListener("unhandledrejection", ({ reason }) => errors.push(String(reason)));
  console.error = (...parts) => errors.push(parts.join(" "));
}

/** One page of the launched browser for the calling suite. A test fails if it had an error. */
export function usePage(launch) {
  let browser, servers;
  const leave = async () => {
    const errors = await browser.page.evaluate(() => window.errors ?? []);
    await browser.page.goto("about:blank");
    assert.deepEqual(errors, []);
  };
  const visit = async (url) => {
    // By way of a blank page, so that an address that differs only in its fragment loads afresh.
    await leave();
    await browser.page.goto(url);
    return { ...visitor(browser.page), page: browser.page };
  };
  before(async () => {
    browser = await launch();
    servers = await startServers();
  });
  afterEach(leave);
  after(async () => {
    servers?.close();
    await browser?.close();
  });
  return {
    visit,
    /** Without `cors`, a browser hides the script's rejected promises from the page. */
    open(body, { cors = true, ...options } = {}) {
      const source = cors
        ? `src="${new URL("/cors/fv-calculator.js", servers.script)}" crossorigin`
        : `src="${servers.script}"`;
      const head = `<script>(${collectErrors})()</script><script ${source} defer></script>`;
      return visit(servers.page(body, { head, ...options }));
    },
  };
}
