// What must hold in a project that has installed the package, whichever way it came.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import {
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { test } from "node:test";
import { build } from "vite";
import vueConfig from "../../docs-site/src/recipes/vue.config.js";
import { listen, staticFiles } from "../../scripts/static-server.js";
import { useBrowser, withPosixLanguage } from "../support/host.js";
import { readmeExamples } from "../support/readme.js";
import { temporaryFolder } from "../support/temporary-folder.js";
import { eventually } from "../support/visitor.js";

const RECIPES = "docs-site/src/recipes";
const ANSWER = "$38,696.84";

/** As in a user's terminal: their own Node, and none of the settings that npm gives to scripts. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cache|userconfig))|NODE_TEST|PATH$)/i.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !/node_modules.\.bin/.test(folder))
    .join(delimiter),
};

export const run = (command, cwd) =>
  execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" });

export function testInstalled(specifier) {
  const project = temporaryFolder();
  const write = (file, text) => writeFileSync(join(project, file), text);
  const take = (recipe) => copyFileSync(join(RECIPES, recipe), join(project, recipe));
  write("package.json", '{ "private": true, "type": "module" }');
  run(`npm install --prefer-offline --no-audit --no-fund "${specifier}"`, project);
  const installed = Object.keys(
    JSON.parse(readFileSync(join(project, "package-lock.json"))).packages,
  );

  /** The app's own dependencies, lent from this repository. */
  function lend(...names) {
    for (const name of names) {
      const link = join(project, "node_modules", name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(resolve("node_modules", name), link, "junction");
    }
  }

  const host = useBrowser();
  async function open(t, folder, options) {
    const server = await listen((request, response) =>
      request.url === "/favicon.ico" ? response.end() : staticFiles(folder)(request, response),
    );
    t.after(server.close);
    return host.visit(server.origin, options);
  }

  async function openApp(t, main, body, { config, prepare } = {}) {
    write("main.js", main);
    write(
      "index.html",
      `<!doctype html><html lang="en">${body}<script type="module" src="/main.js"></script>`,
    );
    await build({ ...config, root: project, configFile: false, logLevel: "warn" });
    return open(t, join(project, "dist"), { prepare });
  }

  async function assertEventHeard(user) {
    const heard = (total) =>
      eventually(async () =>
        assert.equal(await user.page.$eval("output", ({ value }) => value), total),
      );
    await user.sees("future-value", ANSWER);
    await heard("38696.84");
    await user.type("rate", "0");
    await heard("10000.00");
    await user.sees("future-value", "$10,000.00");
  }

  function typeCheck(file, options) {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module: "nodenext",
      target: "es2022",
      types: [],
      ...options,
    };
    write("tsconfig.json", JSON.stringify({ compilerOptions, files: [file] }));
    try {
      run(`node "${resolve("node_modules/typescript/bin/tsc")}"`, project);
    } catch (error) {
      assert.fail(error.stdout);
    }
  }

  test("it brings the four libraries, their own parts, and nothing else", () => {
    const names = installed.filter(Boolean).map((path) => path.replace("node_modules/", ""));
    const isPart =
      /^(lit-html|lit-element|@lit\/reactive-element|@lit-labs\/ssr-dom-shim|@types\/trusted-types)$/;
    assert.deepEqual(
      names.filter((name) => !isPart.test(name)),
      ["@lit/task", "decimal.js", "fv-calculator", "lit", "uplot"],
    );
  });

  test("it has the manifest, the source maps and the licences", () => {
    const folder = join(project, "node_modules/fv-calculator");
    assert.deepEqual(readdirSync(folder).sort(), ["LICENSE", "README.md", "dist", "package.json"]);
    const read = (file) => readFileSync(join(folder, "dist", file), "utf8");
    assert.match(read("custom-elements.json"), /"tagName": "fv-calculator"/);
    assert.ok(JSON.parse(read("fv-calculator.js.map")).sourcesContent.length > 50);
    for (const notices of ["THIRD-PARTY-NOTICES.txt", "browser/THIRD-PARTY-NOTICES.txt"])
      for (const owner of [
        "Google LLC",
        "Leon Sorokin",
        "Michael Mclaughlin",
        "DUBIEN",
        "Agafonkin",
      ])
        assert.ok(read(notices).includes(owner), `${owner} in ${notices}`);
  });

  test("the engine runs on the user's own Node, and the element imports there", () => {
    take("engine.js");
    assert.deepEqual(run("node engine.js", project).trim().split(/\s+/), ["1134.23", "-1199.10"]);
    write(
      "server.js",
      'import "fv-calculator"; import de from "fv-calculator/languages/de"; console.log(de["label.years"]);',
    );
    assert.equal(run("node server.js", project).trim(), "Jahre");
  });

  test("the README's engine example prints what its comments say", () => {
    const [example] = readmeExamples("js");
    write("readme.js", example);
    assert.deepEqual(
      run("node readme.js", project).trim().split(/\r?\n/),
      example.match(/(?<=; \/\/ ).+/g),
    );
  });

  test("the engine imports decimal.js and no other library", async () => {
    const lib = {
      entry: join(project, "node_modules/fv-calculator/dist/engine.js"),
      formats: ["es"],
    };
    const [{ output }] = await build({
      root: project,
      configFile: false,
      logLevel: "warn",
      build: { lib, write: false },
    });
    const libraries = output[0].moduleIds.map(
      (id) => id.split("node_modules/").at(-1).split("/")[0],
    );
    assert.deepEqual([...new Set(libraries)].sort(), ["decimal.js", "fv-calculator"]);
  });

  test("the types know the tag and the event, without React installed", () => {
    write(
      "page.ts",
      `import "fv-calculator";
      import { project, type Plan } from "fv-calculator/engine";
      const calculator = document.createElement("fv-calculator");
      calculator.rate = 7;
      const plan: Plan = calculator.plan;
      document.addEventListener("fv-change", ({ detail }) => detail.result.interest === project(plan).interest);
      // @ts-expect-error: the result is read-only
      calculator.result = null;`,
    );
    typeCheck("page.ts");
  });

  for (const recipe of ["plain.html", "module.html"]) {
    test(`by the tag in ${recipe}`, async (t) => {
      const snippet = readFileSync(join(RECIPES, recipe), "utf8");
      write(
        "index.html",
        snippet.replace("https://example.com", "/node_modules/fv-calculator/dist"),
      );
      await (await open(t, project)).sees("future-value", ANSWER);
    });
  }

  test("in a Vite app, with the chart and a language loaded on demand", async (t) => {
    const user = await openApp(
      t,
      'import "fv-calculator";',
      '<fv-calculator locale="de" currency="EUR"></fv-calculator>',
    );
    await user.sees("answer", "16.288,95 €");
    await user.sees("form", "Jahre");
    await user.chart();
    const scripts = user.requests.filter((url) => url.endsWith(".js")).join();
    assert.match(scripts, /\/uPlot/);
    assert.doesNotMatch(scripts, /\/fr-/);
  });

  test("in a Vite app, where navigator.language is en-US@posix", async (t) => {
    const user = await openApp(t, 'import "fv-calculator";', "<fv-calculator></fv-calculator>", {
      prepare: withPosixLanguage,
    });
    await user.chart();
  });

  test("under another tag name", async (t) => {
    take("own-tag.js");
    const user = await openApp(t, 'import "./own-tag.js";', "<savings-planner></savings-planner>");
    await user.sees("future-value", "$16,288.95");
    assert.equal(await user.page.evaluate('!!customElements.get("fv-calculator")'), false);
  });

  test("in a React app, with its types", async (t) => {
    lend("react", "react-dom", "@types/react");
    take("App.tsx");
    typeCheck("App.tsx", { jsx: "react-jsx" });
    const main = `import { createElement } from "react"; import { createRoot } from "react-dom/client"; import App from "./App.tsx";
      createRoot(document.querySelector("main")).render(createElement(App));`;
    await assertEventHeard(await openApp(t, main, "<main></main>"));
  });

  test("in a Vue app", async (t) => {
    lend("vue");
    take("App.vue");
    const main =
      'import { createApp } from "vue"; import App from "./App.vue"; createApp(App).mount("main");';
    await assertEventHeard(await openApp(t, main, "<main></main>", { config: vueConfig }));
  });
}
