import assert from "node:assert/strict";
import { describe, test } from "node:test";
import * as fc from "fast-check";
import { check, plans, plansWithShares, refusalOf } from "../../../test-support/plans.js";
import { project, schedule, simulate } from "../../index.ts";
import { pausableSimulate } from "../../internal.ts";
import { yearlyDraws } from "./draws.ts";

/** The standard normal's 90th percentile, and its distribution function at 1. */
const Z90 = 1.2815516;
const BELOW_ONE = 0.8413447;

const PERCENTILES = ["low", "median", "high"];

function near(got, want, within, label = "") {
  assert.ok(Math.abs(got - want) <= within, `${label} got ${got}, want ${want} ± ${within}`);
}

/** Half a unit of the third significant figure, and a little for the table. */
const thirdFigure = (value) => 0.55 * 10 ** (Math.floor(Math.log10(value)) - 2);

/** `draws[year][path]` */
function drawsOf(years, paths) {
  const nextDraws = yearlyDraws();
  return Array.from({ length: years }, () => {
    const draws = new Float64Array(paths);
    nextDraws()(draws);
    return draws;
  });
}

const drawdown = (spending, frequency = "monthly") => ({
  principal: 500_000,
  rate: 5,
  years: 30,
  compounding: "monthly",
  flows: [
    { amount: -spending, frequency, growth: 2 },
    { amount: 900, start: 10, frequency: "monthly" },
  ],
});

describe("the draws", () => {
  const mean = (values, of) => values.reduce((sum, z, i) => sum + of(z, i), 0) / values.length;

  test("are standard normal, and unrelated between years and between paths", () => {
    const paths = 40_000;
    // Four standard errors of a mean whose terms have this variance.
    const within = (variance) => 4 * Math.sqrt(variance / paths);
    drawsOf(4, paths).forEach((draws, year, all) => {
      const laws = [
        [(z) => z, 0, 1],
        [(z) => z ** 2, 1, 2],
        [(z) => z ** 4, 3, 96],
        [(z) => Number(z < 1), BELOW_ONE, BELOW_ONE * (1 - BELOW_ONE)],
        [(z, path) => z * draws.at(path - 1), 0, 1],
        [(z, path) => z * all.at(year - 1)[path], 0, 1],
      ];
      for (const [of, want, variance] of laws) near(mean(draws, of), want, within(variance), of);
    });
  });

  test("depend only on the path's number and the year", () => {
    const many = drawsOf(5, 1000).map((draws) => draws.slice(0, 7));
    assert.deepEqual(drawsOf(3, 7), many.slice(0, 3));
  });

  test("are the same under any term and any payments", () => {
    const yearsOf = (plan) => simulate(plan, { volatility: 15, paths: 3001 }).years.slice(0, 8);
    const plan = { principal: 1000, rate: 5, years: 8 };
    const later = { ...plan, years: 20, flows: [{ amount: -1, start: 8, frequency: "daily" }] };
    assert.deepEqual(yearsOf(later), yearsOf(plan));
  });
});

describe("a lump sum is lognormal", () => {
  for (const [volatility, years] of [
    [5, 40],
    [15, 10.5],
    [60, 3],
  ]) {
    test(`at ${volatility}% for ${years} years`, () => {
      const paths = 40_000;
      const plan = { principal: 100_000, rate: 6, years };
      // A part year's draw acts for that part only, so it adds the part's square to the variance.
      const deviation = (time) =>
        (volatility / 100) * Math.sqrt(Math.floor(time) + (time % 1) ** 2);
      const quantile = (time, z) => 100_000 * 1.06 ** time * Math.exp(z * deviation(time));
      const result = simulate(plan, { volatility, paths, target: quantile(years, 1) });
      assert.equal(result.years.length, Math.ceil(years));
      for (const row of [...result.years, { ...result, time: years }]) {
        // The standard error of a 10th percentile is 1.71 deviations over the root of the paths.
        const error = (4 * 1.71 * deviation(Number(row.time))) / Math.sqrt(paths);
        PERCENTILES.forEach((name, index) => {
          const want = quantile(Number(row.time), (index - 1) * Z90);
          near(Number(row[name]), want, want * error + thirdFigure(want), `${row.time} ${name}`);
        });
      }
      near(result.chance, 100 * (1 - BELOW_ONE), 1.25);
    });
  }
});

describe("against stepping every path through every payment", () => {
  /** 6% a year, with `pay(balance, number)` giving the amounts after each of `perYear` steps. */
  function stepped({ principal, years, convention }, perYear, pay, volatility, paths) {
    const draws = drawsOf(years, paths);
    let lasting = 0;
    const ends = Array.from({ length: paths }, (_, path) => {
      let [balance, earning, lasts] = [principal, principal, true];
      for (let number = 1; number <= years * perYear; number++) {
        const draw = draws[Math.ceil(number / perYear) - 1][path];
        const market = Math.exp(((volatility / 100) * draw) / perYear);
        if (convention) balance += (earning * 0.06) / perYear;
        else balance *= 1.06 ** (1 / perYear);
        balance *= market;
        earning = number % perYear ? earning * market : balance;
        for (const amount of pay(balance, number)) {
          if (amount < 0 && balance + amount <= 0) [balance, earning, lasts] = [0, 0, false];
          else [balance, earning] = [balance + amount, Math.max(earning + amount, 0)];
        }
      }
      lasting += lasts;
      return balance;
    }).sort((a, b) => a - b);
    const [low, median, high] = [0.1, 0.5, 0.9].map((part) => ends[Math.round(part * (paths - 1))]);
    return { chance: (100 * lasting) / paths, low, median, high };
  }

  const pensioner = {
    principal: 40_000,
    flows: [
      { amount: -300, frequency: 48 },
      { amount: 2500, frequency: "quarterly" },
    ],
  };
  const payPensioner = (_, number) => (number % 12 ? [-300] : [2500, -300]);
  const cases = {
    "spending more than a pension": [pensioner, 48, payPensioner],
    "the same, prorated": [{ ...pensioner, convention: "prorated" }, 48, payPensioner],
    "emptied and refilled each year": [
      {
        principal: 0,
        flows: [
          { amount: 1000, start: 0.25, frequency: 1 },
          { amount: -1000, start: 0.75, frequency: 1 },
        ],
      },
      4,
      (_, number) => (number > 4 ? [[0, 1000, 0, -1000][number % 4]] : []),
    ],
    "a share and a fixed sum": [
      {
        principal: 60_000,
        contribution: -400,
        contributionFrequency: 12,
        flows: [{ share: 6, frequency: 12 }],
      },
      12,
      (balance) => [-400, -0.005 * Math.max(balance - 400, 0)],
    ],
  };
  for (const [name, [keys, perYear, pay]] of Object.entries(cases)) {
    test(name, () => {
      const plan = { rate: 6, years: 10, ...keys };
      for (const volatility of [2, 15, 40]) {
        const got = simulate(plan, { volatility, paths: 501 });
        const want = stepped(plan, perYear, pay, volatility, 501);
        near(got.chance, want.chance, 0.7, `chance at ${volatility}`);
        // The table's bound, on more than any of these plans pays in and out.
        const table = (250_000 * ((volatility / 100) * (13.6 / 256)) ** 2) / 8;
        for (const key of PERCENTILES) {
          const within = thirdFigure(want[key]) + table;
          near(Number(got[key]), want[key], within, `${key} at ${volatility}`);
        }
      }
    });
  }
});

test("with no volatility it is the projection, whatever the options", async () => {
  const compounded = fc
    .oneof(plans, plansWithShares)
    .filter((plan) => plan.compounding !== "simple");
  await check(
    fc.property(compounded, (plan) => {
      const exact = { ...plan, rounding: "final", decimals: 8 };
      const rows = schedule(exact);
      const { chance, years } = simulate(plan, { volatility: 0, paths: 3 });
      assert.equal(chance, project(exact).depletedAt === null ? 100 : 0);
      assert.deepEqual(
        years.map(({ time }) => time),
        rows.map(({ time }) => time),
      );
      rows.forEach(({ balance, time }, index) => {
        const within = thirdFigure(balance) + 0.5 / 10 ** (plan.decimals ?? 2);
        for (const key of PERCENTILES) near(Number(years[index][key]), balance, within, time);
      });
    }),
    400,
  );
});

test("a prorated withdrawal of more than the credited money leaves nothing that earns", () => {
  const flows = [{ amount: -1400, start: 0.5 }];
  const plan = { principal: 1000, rate: 100, years: 1, convention: "prorated", flows };
  assert.equal(simulate(plan, { volatility: 0, paths: 1 }).median, "100");
});

test("ties are decided as they are in the projection", () => {
  const chanceOf = (plan, target) => simulate(plan, { volatility: 0, paths: 1, target }).chance;
  const spent = { rate: 0, years: 1, contribution: -0.1, contributionFrequency: 10 };
  assert.equal(chanceOf({ ...spent, principal: 1 }), 0);
  assert.equal(chanceOf({ ...spent, principal: 1.01 }), 100);
  const lump = { principal: 1000, rate: 10, years: 2 };
  assert.equal(chanceOf(lump, 1210), 100);
  assert.equal(chanceOf(lump, 1210.01), 0);
  const takesAll = { rate: 5, years: 2, flows: [{ share: 100, start: 1 }] };
  assert.equal(chanceOf(takesAll), 100);
  assert.equal(chanceOf({ ...takesAll, principal: 1 }), 0);
});

test("neither the chance nor any balance rises with spending", () => {
  for (const [frequency, step] of [
    ["monthly", 125],
    ["weekly", 29],
  ]) {
    const results = Array.from({ length: 20 }, (_, index) =>
      simulate(drawdown(step * (10 + 1.5 * index), frequency), { volatility: 15, paths: 500 }),
    );
    assert.ok(results[0].chance > 80 && results.at(-1).chance < 20);
    results.reduce((less, more) => {
      for (const key of ["chance", ...PERCENTILES]) assert.ok(Number(more[key]) <= less[key], key);
      return more;
    });
  }
});

test("money has three significant figures, no exponent, and nothing below the minor unit", () => {
  const shown = (principal, rate = 0, years = 0) =>
    simulate({ principal, rate, years }, { volatility: 0, paths: 1 }).median;
  assert.deepEqual(
    [1_234_567, 999.6, 12.34, 0.126, 0.004, 0].map((principal) => shown(principal)),
    ["1230000", "1000", "12.3", "0.13", "0", "0"],
  );
  assert.equal(shown(1.234, 900, 40), `123${"0".repeat(38)}`);
});

test("figures beyond the range of doubles stay in order", () => {
  const options = { volatility: 100, paths: 50 };
  const soaring = { amount: -1, frequency: 12, growth: 10_000 };
  const drained = simulate({ principal: 1, rate: 5, years: 200, flows: [soaring] }, options);
  assert.deepEqual([drained.chance, drained.high], [0, "0"]);
  const lost = { principal: 1e6, rate: `-99.${"9".repeat(40)}`, years: 3, contribution: 7 };
  assert.equal(simulate(lost, options).median, "7");
  const huge = { principal: 1, rate: 10_000, years: 1000 };
  assert.deepEqual(
    refusalOf(() => simulate(huge, options)),
    ["too-large size"],
  );
});

test("slices grow in number with the work, and interleaved runs do not affect each other", () => {
  const plan = drawdown(2500);
  const runs = [4000, 40_000].map((paths) => ({
    slices: pausableSimulate(plan, { volatility: 15, paths }),
    count: 0,
  }));
  while (runs.some(({ result }) => !result)) {
    for (const run of runs.filter(({ result }) => !result)) {
      run.result = run.slices.next().value;
      run.count++;
    }
  }
  assert.ok(runs[0].count > 5 && runs[1].count > 5 * runs[0].count);
  assert.deepEqual(runs[0].result.simulation, simulate(plan, { volatility: 15, paths: 4000 }));
});

describe("refusals", () => {
  const plan = { principal: 1000, rate: 5, years: 10 };

  test("bad input is refused alike by the simulation and by the check", () => {
    const cases = [
      [plan, undefined, ["volatility required"]],
      [plan, { volatility: "some" }, ["volatility not-a-number"]],
      [plan, { volatility: 100.1, target: -1 }, ["volatility out-of-range", "target out-of-range"]],
      [plan, { volatility: 5, seed: 1 }, ["seed unknown-field"]],
      ...[0, 1.5, 100_001].map((paths) => [plan, { volatility: 5, paths }, ["paths out-of-range"]]),
      [{ ...plan, compounding: "simple" }, { volatility: 5 }, ["compounding unknown-option"]],
      [{ years: 1 }, { volatility: -1 }, ["rate required", "volatility out-of-range"]],
      [plan, { volatility: 100, paths: 1 }, []],
    ];
    for (const [given, options, issues] of cases)
      assert.deepEqual(
        refusalOf(() => simulate(given, options)),
        issues,
      );
  });

  test("too much work is refused before the first slice ends", () => {
    const firstSlice = (keys, paths) =>
      refusalOf(() => pausableSimulate({ ...plan, ...keys }, { volatility: 5, paths }).next());
    const daily = { years: 1000, contribution: -1, contributionFrequency: "daily" };
    const flows = Array(1200).fill({ amount: 1, frequency: "daily" });
    assert.deepEqual(firstSlice(daily), []);
    assert.deepEqual(firstSlice({ years: 200 }, 100_000), []);
    assert.deepEqual(firstSlice({ years: 1000 }, 100_000), ["too-large work"]);
    const shares = {
      years: 1000,
      convention: "prorated",
      flows: [{ share: 4, frequency: "daily" }],
    };
    assert.deepEqual(firstSlice(shares), ["too-large work"]);
    assert.deepEqual(firstSlice({ flows }), ["too-large work"]);
  });
});
