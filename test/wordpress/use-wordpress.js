// One WordPress and one browser for the calling test file.
import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, before } from "node:test";
import puppeteer from "puppeteer-core";
import { chromiumOptions } from "../support/find-browser.js";
import { eventually, visitor } from "../support/visitor.js";
import { logIn } from "./author.js";
import { startWordPress } from "./playground.js";

/** PHP on WebAssembly is slow, and slower on a busy machine. */
const TIMEOUT_MS = 240_000;

const OWN_HOST_ONLY = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost";

/** Waits for a part of one of the calculators in a page or a frame. */
export async function seesPart(frame, part, wanted, index = 0) {
  const read = (at, name) =>
    document.querySelectorAll("fv-calculator")[at]?.shadowRoot?.querySelector(`[part~=${name}]`)
      ?.innerText;
  await frame.waitForFunction(`/\\d/.test((${read})(${index}, "${part}") ?? "")`);
  await eventually(async () => {
    const found = await frame.evaluate(read, index, part);
    assert.ok(found.includes(wanted), `"${wanted}" is not in "${found}"`);
  });
}

export const seesAnswer = (frame, wanted, index) => seesPart(frame, "answer", wanted, index);

/** A test fails if a page throws, if PHP logs anything, or if another host is asked for anything. */
export function useWordPress() {
  const folder = mkdtempSync(join(tmpdir(), "fv-"));
  const log = join(folder, "wp-content/debug.log");
  const users = [];
  let browser;

  async function newUser({ width = 1440, height = 1000 } = {}) {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    const user = { ...visitor(page), page, context, errors: [], requests: [] };
    users.push(user);
    page.setDefaultTimeout(TIMEOUT_MS);
    page.on("pageerror", (error) => user.errors.push(String(error)));
    page.on("request", (request) => user.requests.push(request.url()));
    await page.setViewport({ width, height });
    return user;
  }

  const site = {
    folder,
    async as(role) {
      const user = await newUser();
      await logIn(user.page, site.home, role);
      return user;
    },
    /** Reads a post while logged out. `query` switches on what is in `test-site.php`. */
    async visit(id, { query = "", prepare, ...size } = {}) {
      const user = await newUser(size);
      await prepare?.(user.page);
      await user.page.goto(`${site.home}/?p=${id}&${query}`);
      return user;
    },
    /** Saves a post through the filters that its author's role gets, and gives its id. */
    post: (content, role = "administrator") =>
      site.php(
        `wp_set_current_user(get_user_by('login', $given['role'])->ID);
        return wp_insert_post(wp_slash(
          ['post_title' => 'Plan', 'post_status' => 'publish', 'post_content' => $given['content']]
        ));`,
        { content, role },
      ),
  };

  before(async () => {
    Object.assign(site, await startWordPress(folder));
    const options = await chromiumOptions();
    browser = await puppeteer.launch({
      ...options,
      args: [...options.args, OWN_HOST_ONLY],
      protocolTimeout: TIMEOUT_MS,
    });
  });
  afterEach(async () => {
    const done = users.splice(0);
    await Promise.all(done.map(({ context }) => context.close()));
    const logged = existsSync(log) ? readFileSync(log, "utf8").split("\n") : [];
    rmSync(log, { force: true });
    const isRemote = (url) => /^https?:\/\/(?!(127\.0\.0\.1|localhost):)/.test(url);
    assert.deepEqual(
      [
        // WordPress itself complains that it cannot look for updates.
        ...logged.filter((line) => line && !line.includes("WordPress.org")),
        ...done.flatMap(({ errors, requests }) => [...errors, ...requests.filter(isRemote)]),
      ],
      [],
    );
  });
  after(async () => {
    await browser?.close();
    await site.stop?.();
    rmSync(folder, { recursive: true });
  });
  return site;
}
