import assert from "node:assert/strict";
import { test } from "node:test";
import { builderOf } from "../support/builder.js";
import { useBrowser } from "../support/host.js";
import { recipe } from "../support/recipes.js";
import { useSite } from "../support/site.js";
import { eventually, visitor } from "../support/visitor.js";

const host = useBrowser();
const site = useSite();

const resizeScript = () => recipe("frame-script.html").replace("https://example.com/", site.home);
const sandboxed = (query) =>
  `<iframe src="${site.home}frame/?${query}" sandbox="allow-scripts" width="100%" height="900" data-fv-frame></iframe>`;

async function openFramed(body) {
  const owner = await host.open(body, { head: "" });
  const frame = await (await owner.page.$("iframe")).contentFrame();
  return { owner, page: owner.page, frame, user: visitor(frame) };
}

const fittedHeight = ({ page, user }) =>
  eventually(async () => {
    const content = await user.element(({ offsetHeight }) => offsetHeight);
    const frameHeight = await page.$eval("iframe", ({ clientHeight }) => clientHeight);
    assert.ok(Math.abs(frameHeight - content) <= 1, `${frameHeight} px for ${content}`);
    return frameHeight;
  });

test("the host's script makes the frame grow and shrink", async () => {
  const framed = await openFramed(sandboxed("") + resizeScript());
  const closed = await fittedHeight(framed);
  await framed.user.press("Schedule");
  const schedule = await framed.user.read("[part~=schedule]", ({ offsetHeight }) => offsetHeight);
  assert.ok(schedule > 0 && (await fittedHeight(framed)) >= closed + schedule);
  await framed.user.press("Schedule");
  assert.equal(await fittedHeight(framed), closed);
});

test("the host's script may load late, and ignores other windows' messages", async () => {
  const framed = await openFramed(`${sandboxed("")}<iframe id="other" height="50"></iframe>`);
  await framed.user.chart();
  await framed.page.addScriptTag({ url: `${site.home}fv-calculator-frame.js` });
  const height = await fittedHeight(framed);
  const heights = await framed.page.evaluate(async () => {
    const heard = new Promise((resolve) => addEventListener("message", resolve));
    frames[1].eval('parent.postMessage({ type: "fv-height", height: 7 }, "*")');
    await heard;
    return [...document.querySelectorAll("iframe")].map(({ clientHeight }) => clientHeight);
  });
  assert.deepEqual(heights, [height, 50]);
});

test("in a sandbox, with no CORS headers, it has its language and its chart", async () => {
  const { user } = await openFramed(sandboxed("locale=de"));
  await user.sees("answer", "Jahre");
  await user.chart();
});

test("in a sandbox, Download CSV and Print each offer a fallback", async () => {
  const { user, owner } = await openFramed(sandboxed("principal=1000&rate=10&years=1"));
  const offered = () => user.read("textarea", ({ value }) => value);
  await user.type("years", "2");
  await user.press("Download CSV");
  await user.sees("calculator", "If no file was saved");
  assert.match(await offered(), /^2\.0000,1100\.00,110\.00,1210\.00$/m);
  await user.press("Print");
  await user.sees("calculator", "If printing did not start");
  await (await host.visit(await offered())).sees("future-value", "$1,210.00");
  // The browser logs each thing that it blocks.
  owner.errors.splice(0, Infinity, ...owner.errors.filter((text) => !/sandboxed/.test(text)));
});

test("a frame that was never scrolled into view is tall enough when its host is printed", async () => {
  const { page, frame, user } = await openFramed(
    `<div style="height:3000px"></div>${sandboxed("years=100")}${resizeScript()}`,
  );
  await eventually(async () => {
    const text = await user.element(({ shadowRoot }) => shadowRoot.textContent);
    assert.match(text, /100 years/);
    assert.doesNotMatch(text, /Loading/);
  });
  const onScreen = await fittedHeight({ page, user });
  const frameHeight = await page.$eval("iframe", (element) => {
    dispatchEvent(new Event("beforeprint"));
    return element.clientHeight;
  });
  await page.emulateMediaType("print");
  const needed = await frame.evaluate(() => {
    dispatchEvent(new Event("beforeprint"));
    return document.body.offsetHeight;
  });
  await user.chart();
  assert.ok(needed > 3 * onScreen && needed <= frameHeight, `${frameHeight} px for ${needed}`);
});

test("the small print is inside the frame, and so in its link and its printout", async () => {
  const owner = await builderOf(host, site, "mortgage");
  await owner.set("note", "Rates <b>may</b> change.");
  await owner.click("[value=frame]");
  assert.match(
    await owner.page.$eval(".for-frame", ({ innerText }) => innerText),
    /Anyone can edit/,
  );
  const { user } = await openFramed(await owner.snippet(/<iframe/));
  const { page } = await host.visit(await user.element((element) => element.shareUrl()));
  await page.emulateMediaType("print");
  const note = await page.waitForSelector("[slot=note]", { visible: true });
  assert.equal(await note.evaluate(({ innerText }) => innerText), "Rates <b>may</b> change.");
});

test("a German loan's frame has a German title and language", async () => {
  const owner = await builderOf(host, site, "mortgage");
  await owner.set("locale", "de-DE");
  await owner.click("[value=frame]");
  const { frame } = await openFramed(await owner.snippet(/title="Kreditrechner"/));
  await eventually(async () =>
    assert.deepEqual(await frame.evaluate(() => [document.title, document.documentElement.lang]), [
      "Kreditrechner",
      "de",
    ]),
  );
});

for (const scheme of ["dark", "normal"]) {
  test(`a dark frame's corners show a page whose color-scheme is ${scheme}`, async () => {
    const style = `<style>html { color-scheme: ${scheme}; background: #203 } iframe { border: 0 }</style>`;
    const { page, user } = await openFramed(style + sandboxed("theme=dark"));
    await user.chart();
    const { x, y } = await (await page.$("iframe")).boundingBox();
    const pixelAt = (x, y) => page.screenshot({ clip: { x, y, width: 1, height: 1 } });
    assert.deepEqual(await pixelAt(x, y), await pixelAt(0, 0));
  });
}
