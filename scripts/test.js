// Runs the suites, and ends with one line for them all. `--quick` leaves out those that need a build,
// the element's random plans, and most of the engine's.
import { availableParallelism } from "node:os";
import { pipeline } from "node:stream/promises";
import { run } from "node:test";
import { spec } from "node:test/reporters";
import { startTestRunner } from "@web/test-runner";
import runnerConfig from "../web-test-runner.config.js";

const IS_QUICK = process.argv.includes("--quick");

async function nodeTests(globPatterns, env = {}) {
  const tests = run({
    globPatterns,
    concurrency: availableParallelism(),
    env: { ...process.env, ...env },
  });
  let summary;
  // Each file has a summary, and the last one is for the whole run.
  tests.on("test:summary", (each) => (summary = each));
  await pipeline(tests, new spec(), process.stdout, { end: false });
  const { passed, failed } = summary.counts;
  return { passed, failed, success: summary.success };
}

const testsIn = ({ tests, suites }) => [...tests, ...suites.flatMap(testsIn)];

async function componentTests() {
  const files = [...runnerConfig.files, ...(IS_QUICK ? ["!**/*.properties.test.js"] : [])];
  const runner = await startTestRunner({
    config: { ...runnerConfig, files },
    readFileConfig: false,
    readCliArgs: false,
    autoExitProcess: false,
  });
  const success = await new Promise((resolve) => runner.on("stopped", resolve));
  const tests = [...runner.sessions.all()].flatMap(({ testResults }) =>
    testResults ? testsIn(testResults) : [],
  );
  const passed = tests.filter((test) => test.passed).length;
  return { passed, failed: tests.length - passed, success };
}

const SOURCE_SUITES = [
  () =>
    nodeTests(
      ["packages/engine/src/**/*.test.js", "packages/widget/src/**/*.node.test.js"],
      IS_QUICK ? { RUNS: "0.1" } : {},
    ),
  componentTests,
];

const BUILD_SUITES = [
  () =>
    nodeTests(["test/{host-pages,visitor,site}/*.test.js", "test/package/import-rules.test.js"]),
  // The module has the same code as the classic script, so only its loading is tested again.
  () =>
    nodeTests(
      ["test/host-pages/{cache-plugins,failed-requests,loading,printing,typing,weight}.test.js"],
      {
        FV_ENTRY: "module",
      },
    ),
  // By itself, since some versions of npm build again when they pack.
  () => nodeTests(["test/package/packed.test.js"]),
];

const results = await Promise.all(SOURCE_SUITES.map((suite) => suite()));
if (!IS_QUICK) for (const suite of BUILD_SUITES) results.push(await suite());

let passed = 0;
let failed = 0;
for (const result of results) {
  passed += result.passed;
  // A suite that crashed, or ran nothing, is a failure even with no failed test to show.
  failed += result.failed || Number(!result.success || !result.passed);
}
console.log(`\n${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
