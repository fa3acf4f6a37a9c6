import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import puppeteer from "puppeteer-core";
import { chromiumOptions } from "../support/find-browser.js";
import { CALCULATOR, NOTE_ANSWER, startServers } from "../support/host.js";
import { visitor } from "../support/visitor.js";
import { HEAVY_LINKS } from "./heavy-links.js";
import {
  definePainted,
  mountAndRemove,
  watchKey,
  watchLoad,
  watchThumb,
  watchWaits,
} from "./in-page.js";
import { figure, median, report } from "./measure.js";

const SLOWDOWN = 4;
/** A cold load varies by a third from one to the next, so a steady median takes many. */
const LOAD_ROUNDS = Number(process.env.ROUNDS ?? 25);
/** In bytes a second, and milliseconds. */
const SLOW_PHONE = { download: 1_600_000 / 8, upload: 750_000 / 8, latency: 150 };

const ours = readFileSync("dist/fv-calculator.js", "utf8");
const libraries = buildSync({
  entryPoints: ["test/bench/libraries-alone.js"],
  bundle: true,
  minify: true,
  write: false,
}).outputFiles[0].text;

const servers = await startServers();
const browser = await puppeteer.launch(await chromiumOptions());

/** All scripts are served in the same way: from memory, and gzipped only for the slow network. */
const serveScript = (script, path, isSlow) =>
  servers.serve(
    isSlow ? gzipSync(script) : script,
    { "content-type": "text/javascript", ...(isSlow && { "content-encoding": "gzip" }) },
    path,
  );

const watchedPage = (tag, body) =>
  servers.page(body, { head: `<script>(${definePainted})();(${watchLoad})()</script>${tag}` });

const pageWith = (script, body, isSlow) =>
  watchedPage(`<script src="${serveScript(script, undefined, isSlow)}" defer></script>`, body);

/** The text of each of the module's files, by its address. */
const moduleFiles = new Map(
  readdirSync("dist/browser")
    .filter((file) => file.endsWith(".js"))
    .map((file) => {
      const script = readFileSync(`dist/browser/${file}`, "utf8");
      serveScript(script, `/gzipped/${file}`, true);
      return [serveScript(script, `/browser/${file}`), script];
    }),
);

const pageWithModule = (body, isSlow) =>
  watchedPage(
    `<script src="/${isSlow ? "gzipped" : "browser"}/fv-calculator.js" type="module"></script>`,
    body,
  );

/** In a profile of its own, so that nothing is cached or compiled yet. */
async function open(url, slowdown = SLOWDOWN, network = null) {
  const page = await (await browser.createBrowserContext()).newPage();
  await page.setViewport({ width: 1200, height: 1400 });
  // Starting a process for the site is the browser's cost, not the script's.
  await page.goto(servers.page("", { head: "" }));
  await sleep(200);
  await page.emulateCPUThrottling(slowdown);
  await page.emulateNetworkConditions(network);
  await page.goto(url);
  return page;
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value)]));

const close = (page) => page.browserContext().close();

/** For each contender, the medians of the times it gives. They take turns, after a warm-up. */
async function interleaved(contenders, rounds, warmUp) {
  const samples = mapValues(contenders, () => []);
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const times = await run(round);
      if (round >= warmUp) samples[name].push(times);
    }
  }
  const medians = (all) => all[0].map((_, index) => median(all.map((times) => times[index])));
  return mapValues(samples, medians);
}

const against = ([figures, chart], [usualFigures, usualChart]) => ({
  "figures, ms": figure(figures),
  "figures, ratio": figure(figures / usualFigures),
  "chart, ms": figure(chart),
  "chart, ratio": figure(chart / usualChart),
});

const visit = (url, network) => async () => {
  const page = await open(url, SLOWDOWN, network);
  const [start, ...times] = await page.evaluate("timing");
  await close(page);
  return times.map((time) => time - start);
};

async function load() {
  const { bare, one, module, twenty } = await interleaved(
    {
      bare: visit(pageWith(libraries, "")),
      one: visit(pageWith(ours, CALCULATOR)),
      module: visit(pageWithModule(CALCULATOR)),
      twenty: visit(pageWith(ours, CALCULATOR.repeat(20))),
    },
    LOAD_ROUNDS,
    1,
  );
  report("From the script tag to paint, against the four libraries drawing a line", {
    "libraries alone": against(bare, bare),
    "one calculator, classic script": against(one, bare),
    "one calculator, module": against(module, bare),
  });
  report("Twenty calculators against one: all their figures, and the first chart (20 is linear)", {
    "twenty calculators": against(twenty, one),
  });
}

async function network() {
  const loan = CALCULATOR.replace(">", ' mode="loan">');
  const pages = {
    "libraries alone": pageWith(libraries, "", true),
    "savings, classic script": pageWith(ours, CALCULATOR, true),
    "savings, module": pageWithModule(CALCULATOR, true),
    "loan, module": pageWithModule(loan, true),
  };
  const visits = mapValues(pages, (url) => visit(url, SLOW_PHONE));
  // The network's time hardly varies, so fewer rounds will do.
  const times = await interleaved(visits, Math.ceil(LOAD_ROUNDS / 3), 1);
  report(
    "From the script tag to paint at 1.6 Mbit/s and 150 ms, against the four libraries",
    mapValues(times, (each) => against(each, times["libraries alone"])),
  );
  report("The same, against the classic script", {
    "savings, module": against(times["savings, module"], times["savings, classic script"]),
  });
}

/** Gives a page with one calculator, and a function that times a key in its rate. */
async function typist(attributes) {
  const page = await open(pageWith(ours, `<fv-calculator ${attributes}></fv-calculator>`), 1);
  await page.evaluate("timing");
  let keys = 0;
  const press = async () => {
    // Every key makes a rate not seen before, so no answer is remembered.
    await page.$eval("fv-calculator", watchKey, `5.${10 + keys++}`);
    // A slowed page keeps a core busy even while idle, so each is slowed only for its turn.
    await page.emulateCPUThrottling(SLOWDOWN);
    await sleep(50);
    await page.keyboard.press("7");
    const times = await page.evaluate("timing");
    await page.emulateCPUThrottling(1);
    return times;
  };
  return { page, press };
}

async function typing() {
  const saver = (years, frequency) =>
    typist(
      `years="${years}" compounding="${frequency}" contribution-frequency="${frequency}" contribution="10"`,
    );
  const [short, long] = [await saver(10, "annually"), await saver(100, "daily")];
  const pages = [short.page, long.page];
  const typists = { short: short.press, long: long.press };
  const closed = await interleaved(typists, 15, 2);
  for (const page of pages) await visitor(page).press("Schedule");
  const opened = await interleaved(typists, 15, 2);
  await Promise.all(pages.map(close));
  report("From a key to paint, against a 10-year annual plan", {
    "10 years, annual": against(closed.short, closed.short),
    "100 years, daily": against(closed.long, closed.short),
    "10 years, annual, schedule open": against(opened.short, opened.short),
    "100 years, daily, schedule open": against(opened.long, opened.short),
  });
}

/** Gives a page whose rate's thumb is held, and a function that times one step of dragging it. */
async function dragger(attributes) {
  const markup = `<fv-calculator ${attributes} sliders="principal rate years contribution"></fv-calculator>`;
  const page = await open(pageWith(ours, markup), 1);
  await page.evaluate("timing");
  const { x, y, width, height } = await (await page.$(">>> #rate-slider")).boundingBox();
  // Each step is to a rate not seen before.
  const moveTo = (step) => page.mouse.move(x + width * (0.1 + step / 30), y + height / 2);
  await moveTo(0);
  await page.mouse.down();
  const step = async (round) => {
    await page.$eval("fv-calculator", watchThumb);
    await page.emulateCPUThrottling(SLOWDOWN);
    await sleep(50);
    await moveTo(round + 1);
    const times = await page.evaluate("timing");
    await page.emulateCPUThrottling(1);
    return times;
  };
  return { page, step };
}

async function dragging() {
  const saver = await typist('years="10" contribution="10"');
  const draggers = {
    savings: await dragger('years="30" compounding="monthly" contribution="200"'),
    loan: await dragger(
      'mode="loan" solve-for="contribution" principal="300000" years="30" compounding="monthly"',
    ),
    retirement: await dragger('mode="retirement"'),
  };
  const steps = mapValues(draggers, ({ step }) => step);
  const times = await interleaved({ key: saver.press, ...steps }, 21, 3);
  await Promise.all([saver, ...Object.values(draggers)].map(({ page }) => close(page)));
  report(
    "From a step of a slider to its figures, against a key in a 10-year savings plan",
    mapValues(times, ([time]) => ({
      "figures, ms": figure(time),
      ratio: figure(time / times.key[0]),
    })),
  );
}

async function simulating() {
  const retiree = (volatility) =>
    typist(`mode="retirement" spending="1000" volatility="${volatility}"`);
  const [off, on, saver] = [await retiree(0), await retiree(10), await typist('contribution="10"')];
  // Each key comes once the suggestions are on show, so that no search runs in the other's turn.
  const settled = async () => {
    const times = await on.press();
    await visitor(on.page).find(".offers:not([inert])");
    return times;
  };
  const suggesting = async () => {
    const times = await off.press();
    await visitor(off.page).find(".offers:not([inert])");
    return times;
  };
  const times = await interleaved({ saver: saver.press, off: suggesting, on: settled }, 41, 3);
  await Promise.all([off.page, on.page, saver.page].map(close));
  report("From a key to paint in a retirement, against one in savings", {
    "no volatility": against(times.off, times.saver),
    "volatility 10%": against(times.on, times.saver),
  });
}

/** Opens a link, types, and opens each panel. Gives the longest that each kept the page waiting. */
const followLink =
  ([attributes, pairs]) =>
  async () => {
    const page = await open(pageWith(ours, `<fv-calculator ${attributes}></fv-calculator>`), 1);
    const user = visitor(page);
    await page.evaluate("timing");
    await page.evaluate(watchWaits);
    const waitDuring = async (act) => {
      await act();
      // The chart and the odds follow the figures.
      await sleep(200);
      await user.element((element) => element.updateComplete);
      await sleep(500);
      return page.evaluate("longestWait()");
    };
    const steps = [
      () => page.evaluate((link) => (location.hash = link), `fv=1&${pairs}&end`),
      () => user.type("principal", "5"),
      ...["Schedule", "How it's", "Compare"].map((panel) => () => user.press(panel)),
    ];
    const waits = [];
    for (const step of steps) waits.push(await waitDuring(step));
    await close(page);
    return waits;
  };

async function blocking() {
  const waits = await interleaved(mapValues(HEAVY_LINKS, followLink), 3, 0);
  const usual = Math.max(...waits["an ordinary plan"]);
  report(
    "The longest that the page is blocked, at full speed, against an ordinary plan",
    mapValues(waits, ([link, keys, ...panels]) => ({
      "link, ms": figure(link),
      "keys, ms": figure(keys),
      "panels, ms": figure(Math.max(...panels)),
      ratio: figure(Math.max(link, keys, ...panels) / usual),
    })),
  );
}

async function memory() {
  // Nothing is timed here, so it runs at full speed.
  const page = await open(pageWith(ours, CALCULATOR), 1);
  await page.evaluate("timing");
  const session = await page.createCDPSession();
  const heapAfter = async (mounts) => {
    await page.evaluate(mountAndRemove, CALCULATOR, mounts);
    for (let pass = 0; pass < 3; pass++) {
      await sleep(100);
      await session.send("HeapProfiler.collectGarbage");
    }
    return (await session.send("Runtime.getHeapUsage")).usedSize;
  };
  // The first mounts compile code and fill caches that all later ones share.
  const before = await heapAfter(20);
  const growth = (await heapAfter(200)) - before;
  report("After 200 mounts and removals", [
    {
      "elements retained": await page.evaluate("removed.filter((each) => each.deref()).length"),
      "heap growth, kB": figure(growth / 1000),
      "for each mount, kB": figure(growth / 1000 / 200),
    },
  ]);
  await close(page);
}

/** The files of the module that a page has fetched when it first shows `selector`, or by `answeredAt`. */
async function fetchedFor(body, selector) {
  const page = await open(pageWithModule(body), 1);
  await visitor(page).find(selector);
  const addresses = await page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .filter(({ startTime }) => startTime < (window.answeredAt ?? Infinity))
      .map(({ name }) => name),
  );
  await close(page);
  return addresses.flatMap((address) => moduleFiles.get(address) ?? []);
}

async function size() {
  const total = (scripts, measure) => scripts.reduce((sum, script) => sum + measure(script), 0);
  const gzipped = (script) => gzipSync(script, { level: 9 }).length;
  const row = (scripts) => ({
    requests: scripts.length,
    "minified, kB": figure(total(scripts, Buffer.byteLength) / 1000),
    "gzipped, kB": figure(total(scripts, gzipped) / 1000),
    ratio: figure(total(scripts, gzipped) / gzipped(libraries)),
  });
  const withoutChart = NOTE_ANSWER + CALCULATOR.replace(">", ' hide="chart">');
  report("Size", {
    "libraries alone": row([libraries]),
    "classic script": row([ours]),
    "module, to the first answer": row(await fetchedFor(withoutChart, '[part~="future-value"]')),
    "module, with the chart": row(await fetchedFor(CALCULATOR, "canvas")),
  });
}

const chosen = process.argv.slice(2);
try {
  console.log(`${await browser.version()}, with the CPU slowed ${SLOWDOWN} times`);
  for (const [name, part] of Object.entries({
    load,
    network,
    typing,
    dragging,
    simulating,
    blocking,
    memory,
    size,
  }))
    if (!chosen.length || chosen.includes(name)) await part();
} finally {
  await browser.close();
  servers.close();
}
