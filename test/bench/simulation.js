import { retire, simulate } from "../../dist/engine.js";
import { yearlyDraws } from "../../packages/engine/src/questions/simulation/draws.ts";
import { pausableSimulate } from "../../packages/engine/src/questions/simulation/simulate.ts";
import { figure, race, report, seeded } from "./measure.js";

const { between } = seeded(1);

const PATHS = 10_000;
const YEARS = 60;
const MARKET = { volatility: 15 };

/** The very numbers that a simulation draws, written to one reused array. */
function normals() {
  const nextDraws = yearlyDraws();
  const draws = new Float64Array(PATHS);
  for (let year = 0; year < YEARS; year++) nextDraws()(draws);
  return draws;
}

/** Saving for 30 years, then spending more than a monthly pension. About half the paths run out. */
const lifetime = (frequency, rate) => ({
  principal: 25_000,
  rate,
  years: YEARS,
  compounding: "monthly",
  contribution: (9000 / frequency).toFixed(2),
  contributionFrequency: frequency,
  contributionYears: 30,
  flows: [
    { amount: (-60_000 / frequency).toFixed(2), start: 30, frequency, growth: 2.5 },
    { amount: 1000, start: 32, frequency: "monthly", growth: 2.5 },
  ],
});

function speed() {
  const prorated = { compounding: "annually", convention: "prorated" };
  const contender = (frequency, more) => (rate) =>
    simulate({ ...lifetime(frequency, rate), ...more }, MARKET);
  const contenders = {
    normals,
    monthly: contender(12),
    daily: contender(365),
    "monthly, prorated": contender(12, prorated),
    "daily, prorated": contender(365, prorated),
  };
  const times = race(contenders, () => between(5.5, 6.5).toFixed(2), 2, 9);
  const rows = Object.entries(times).map(([name, time]) => [
    name,
    {
      ms: figure(time / 1000),
      "/ normals": figure(time / times.normals),
      "/ monthly": figure(time / times.monthly),
    },
  ]);
  report("simulate: 10,000 paths of 60 years, against their draws", Object.fromEntries(rows));
}

function confidence() {
  const saver = () => ({
    ...{ age: 45, retirementAge: 65, principal: 200_000, contribution: 1000, spending: 4000 },
    ...{ pension: 1500, pensionAge: 67, inflation: 2.5, compounding: "monthly" },
    rate: between(5.5, 6.5).toFixed(2),
  });
  const contenders = { simulation: (input) => simulate(retire(input).plan, MARKET) };
  for (const unknown of ["contribution", "spending", "retirementAge"])
    contenders[unknown] = (input) => retire(input, { for: unknown, confidence: 85, ...MARKET });
  const times = race(contenders, saver, 2, 7);
  const rows = Object.entries(times).map(([name, time]) => [
    name,
    { ms: figure(time / 1000), "/ simulation": figure(time / times.simulation) },
  ]);
  report(
    "retire with a confidence of 85, against one simulation of the plan",
    Object.fromEntries(rows),
  );
}

/** This thread's processor time in ms, which another process taking the core does not add to. */
function busyTime() {
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1000;
}

function slices() {
  const flows = Array.from({ length: 1200 }, (_, index) => ({
    amount: index % 2 ? 10 : -10,
    start: index / 1000,
    frequency: (index % 366) + 1,
  }));
  const calls = {
    monthly: [lifetime(12, 6), PATHS],
    daily: [lifetime(365, 6), PATHS],
    "100,000 paths": [lifetime(12, 6), 100_000],
    "1,000 years daily": [{ ...lifetime(365, 6), years: 1000 }, PATHS],
    "1,200 flows, 3 years": [{ principal: 1e4, rate: 6, years: 3, flows }, PATHS],
    "1,000 years, 100,000 paths": [{ ...lifetime(12, 6), years: 1000 }, 100_000],
  };
  Array.from(pausableSimulate(lifetime(365, 5), MARKET));
  const rows = {};
  for (const [name, [plan, paths]] of Object.entries(calls)) {
    const running = pausableSimulate(plan, { ...MARKET, paths });
    const times = [];
    let outcome;
    while (!outcome) {
      const start = busyTime();
      try {
        if (running.next().done) outcome = "answered";
      } catch (error) {
        outcome = error.issues[0].code;
      }
      times.push(busyTime() - start);
    }
    const total = times.reduce((sum, time) => sum + time);
    rows[name] = {
      outcome,
      ms: figure(total),
      "mean slice": figure(total / times.length),
      "longest slice": figure(Math.max(...times)),
    };
  }
  report("simulate in slices, as the element runs it", rows);
}

function held() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function memory(paths = 100_000) {
  const rows = {};
  for (const years of [30, 300]) {
    const before = held();
    const running = pausableSimulate({ ...lifetime(12, 6), years }, { ...MARKET, paths });
    let most = 0;
    for (let slice = 0; !running.next().done; slice++)
      if (slice % 50 === 0) most = Math.max(most, held() - before);
    rows[`${years} years`] = {
      MB: figure(most / 1e6),
      "/ a double for each path and year": figure(most / (8 * paths * years)),
    };
  }
  report("simulate: memory held between slices, with 100,000 paths", rows);
}

const chosen = process.argv.slice(2);
for (const [name, part] of Object.entries({ speed, confidence, slices, memory }))
  if (!chosen.length || chosen.includes(name)) part();
