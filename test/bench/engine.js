import { amortize, futureValue, project, reconcile, schedule, solve } from "../../dist/engine.js";
import { figure, median, race, report, seeded } from "./measure.js";
import {
  decimalFormula,
  decimalSchedule,
  futureValuePeers,
  loanjs,
  ratePeers,
  stepThroughDays,
} from "./peers.js";

const { between, whole, pick } = seeded(1);

const household = () => ({
  principal: (10 ** between(2, 6)).toFixed(2),
  rate: between(0.1, 12).toFixed(2),
  years: String(whole(1, 40)),
  compounding: pick("annually", "quarterly", "monthly", "daily"),
  contribution: pick(0, between(1, 1000)).toFixed(2),
  timing: pick("end", "begin"),
});

const SETS = {
  household,
  "round inputs": () => ({
    ...household(),
    principal: String(whole(1, 200) * 50),
    rate: String(whole(1, 48) / 4),
    years: String(whole(1, 10)),
    compounding: pick("annually", "annually", "monthly"),
    contribution: String(pick(0, whole(1, 20) * 50)),
  }),
  "above 10^12": () => ({ ...household(), principal: (10 ** between(12, 15)).toFixed(0) }),
};

function speed() {
  const { financial, "decimal.js, 40 digits": decimal } = futureValuePeers;
  const rows = {};
  for (const [name, draw] of Object.entries(SETS)) {
    const quick = race({ futureValue, financial }, draw, name === "above 10^12" ? 2000 : 50_000);
    const slow = race({ futureValue, decimal }, draw, 2000, 3);
    rows[name] = {
      "ours, µs": figure(quick.futureValue),
      "ours / financial": figure(quick.futureValue / quick.financial),
      "ours / decimal.js": figure(slow.futureValue / slow.decimal),
    };
  }
  report("futureValue: time as a ratio (lower is faster)", rows);
}

function wrongCents(size = 5000) {
  const truth = decimalFormula(200);
  const rows = {};
  for (const [set, draw] of Object.entries(SETS)) {
    const cases = Array.from({ length: size }, draw).map((plan) => [plan, truth(plan)]);
    for (const [name, run] of Object.entries({ ours: futureValue, ...futureValuePeers })) {
      (rows[name] ??= {})[set] = cases.filter(([plan, right]) => run(plan) !== right).length;
    }
  }
  report(`Wrong cents in ${size} plans, against the formula at 200 digits`, rows);
}

function failedSolves(size = 500) {
  const truth = decimalFormula(60);
  const ours = (plan, target) => solve(plan, { for: "rate", target }).value;
  const rows = {};
  for (const compounding of ["annually", "monthly", "daily"]) {
    const plans = Array.from({ length: size }, () => ({ ...household(), compounding }));
    for (const [name, run] of Object.entries({ ours, ...ratePeers })) {
      const failed = plans.filter((plan) => !(Math.abs(run(plan, truth(plan)) - plan.rate) < 0.01));
      (rows[name] ??= {})[compounding] = failed.length;
    }
  }
  report(`Rates not found to 0.01 points in ${size} solvable plans, from the default guess`, rows);
}

function longSchedule() {
  const draw = () => ({
    ...household(),
    years: 100,
    compounding: "daily",
    timing: "end",
    contribution: between(1, 50).toFixed(2),
  });
  const times = race({ schedule, stepThroughDays }, draw, 12, 5);
  report("Yearly schedule of a 100-year daily plan", [
    {
      "ours, ms": figure(times.schedule / 1000),
      "times as fast as stepping": figure(times.stepThroughDays / times.schedule),
    },
  ]);
}

const mortgage = () => ({
  principal: String(whole(50, 900) * 1000),
  rate: String(pick(whole(100, 1200) / 100, whole(8, 96) / 8)),
  years: 30,
  compounding: "monthly",
  rounding: "each-period",
});

const LOANS = {
  mortgages: mortgage,
  "with a fee": () => ({ ...mortgage(), upfrontFee: String(whole(500, 5000)) }),
  "with costs and a first payment date": () => {
    const loan = mortgage();
    return {
      ...loan,
      price: (loan.principal * between(1.03, 1.2)).toFixed(0),
      propertyTax: String(whole(1000, 9000)),
      homeInsurance: String(whole(500, 3000)),
      mortgageInsurance: between(0.3, 1.5).toFixed(2),
      startDate: `2027-01-${whole(10, 28)}`,
      firstPaymentDate: "2027-03-01",
    };
  },
  "rounded at the end": () => ({ ...mortgage(), rounding: "final" }),
  "above 10^9": () => ({ ...mortgage(), principal: (10 ** between(9, 12)).toFixed(0) }),
};

const loanRows = (loan) => amortize(loan).rows;

function loanSpeed() {
  const rows = {};
  for (const [name, draw] of Object.entries(LOANS)) {
    const times = race({ loanRows, decimal: decimalSchedule(20), loanjs }, draw, 200);
    rows[name] = {
      "ours, ms": figure(times.loanRows / 1000),
      "ours / decimal.js": figure(times.loanRows / times.decimal),
      "ours / loanjs": figure(times.loanRows / times.loanjs),
    };
  }
  report("amortize, 30 years monthly with its APRs: time as a ratio (lower is faster)", rows);
}

/** A card's minimum is small enough that the debt outlasts 30 years. */
const CARD = { minimumShare: 1.1, contribution: 1 };

const LOAN_KINDS = {
  level: {},
  "equal-principal": { method: "equal-principal" },
  flat: { method: "flat" },
  accelerated: { method: "accelerated", contributionFrequency: "biweekly" },
  minimum: { method: "minimum", ...CARD },
  "minimum-plus-interest": { method: "minimum-plus-interest", ...CARD },
  "dated and recast, with a further advance": {
    startDate: "2027-01-15",
    dayCount: "actual/365",
    overpayment: 10,
    afterOverpayment: "recast",
    flows: [{ amount: 20_000, start: 2 }],
  },
};

function loanScaling() {
  const rows = {};
  for (const [name, changes] of Object.entries(LOAN_KINDS)) {
    const over = (years) => (loan) => loanRows({ ...loan, ...changes, years });
    const [short, long] = [over(3), over(30)];
    const times = race({ short, long }, mortgage, 40);
    const loan = mortgage();
    rows[name] = {
      "30 years, ms": figure(times.long / 1000),
      time: figure(times.long / times.short),
      rows: figure(long(loan).length / short(loan).length),
    };
  }
  report("amortize: 30 years against 3 (10 is linear)", rows);
}

function loanCents(size = 1000) {
  const truth = decimalSchedule(100, { dividesLast: true });
  const contenders = { ours: loanRows, "decimal.js, 20 digits": decimalSchedule(20), loanjs };
  const line = (row) => row && [row.payment, row.interest, row.principal, row.balance].join();
  const rows = {};
  for (const set of ["mortgages", "above 10^9"]) {
    const cases = Array.from({ length: size }, LOANS[set]).map((loan) => [loan, truth(loan)]);
    for (const [name, run] of Object.entries(contenders)) {
      const wrong = { repayment: 0, "before the last row": 0, "in any row": 0 };
      for (const [loan, right] of cases) {
        const own = run(loan);
        const first = right.findIndex((row, index) => line(row) !== line(own[index]));
        if (own[0].payment !== right[0].payment) wrong.repayment++;
        if (first >= 0 && first < right.length - 1) wrong["before the last row"]++;
        if (first >= 0) wrong["in any row"]++;
      }
      rows[`${set}: ${name}`] = wrong;
    }
  }
  report(`Loans with a wrong cent, of ${size}, against stepping at 100 digits`, rows);
}

function solving() {
  const draw = () => {
    const plan = household();
    return { plan, target: futureValue(plan) };
  };
  const contenders = {
    project: ({ plan }) => project(plan),
    reconcile: ({ plan, target }) => reconcile(plan, target),
  };
  for (const unknown of ["principal", "contribution", "rate", "years"]) {
    contenders[`solve ${unknown}`] = ({ plan, target }) => solve(plan, { for: unknown, target });
  }
  const times = race(contenders, draw, 20, 5);
  const rows = Object.entries(times).map(([name, time]) => [
    name,
    { ms: figure(time / 1000), "/ project": figure(time / times.project) },
  ]);
  report("Household plans", Object.fromEntries(rows));
}

/** Heap growth over one call that starts from a collected heap. */
function allocated(run) {
  const samples = Array.from({ length: 9 }, () => {
    globalThis.gc();
    const before = process.memoryUsage().heapUsed;
    run();
    return process.memoryUsage().heapUsed - before;
  });
  return median(samples);
}

function scaling() {
  const sized = (years, flows) => () => ({
    principal: between(1e3, 1e4).toFixed(2),
    rate: between(1, 3).toFixed(2),
    years,
    compounding: "monthly",
    flows: Array.from({ length: flows }, () => ({
      amount: between(1, 50).toFixed(2),
      start: whole(0, 9),
      frequency: "monthly",
    })),
  });
  const cost = (draw) => ({
    time: race({ schedule }, draw, 20).schedule,
    memory: allocated(() => schedule(draw())),
  });
  const usual = cost(sized(30, 10));
  const against = ({ time, memory }) => ({
    time: figure(time / usual.time),
    memory: figure(memory / usual.memory),
  });
  report("schedule at ten times the size, against 30 years with 10 flows (10 is linear)", {
    "300 years": against(cost(sized(300, 10))),
    "100 flows": against(cost(sized(30, 100))),
  });
}

function dayCounts() {
  const daily = (years, changes) => () => ({
    ...household(),
    rate: between(0.1, 2).toFixed(2),
    years,
    compounding: "daily",
    contribution: between(1, 50).toFixed(2),
    principal: between(100, 10_000).toFixed(2),
    startDate: `${whole(2020, 2030)}-0${whole(1, 9)}-${whole(10, 28)}`,
    ...changes,
  });
  const names = ["equal", "actual/365", "actual/360", "actual/actual", "30e/360"];
  const contenders = Object.fromEntries(
    names.map((dayCount) => [dayCount, (plan) => project({ ...plan, dayCount })]),
  );
  const [usual, long] = [30, 300].map((years) => race(contenders, daily(years), 20));
  const stepped = race(contenders, daily(30, { compounding: 12, contributionFrequency: 365 }), 20);
  const rounded = race(contenders, daily(30, { rounding: "each-period" }), 5);
  const rows = names.map((name) => [
    name,
    {
      ms: figure(usual[name] / 1000),
      "/ equal": figure(usual[name] / usual.equal),
      "300 years / 30": figure(long[name] / usual[name]),
      "compounded monthly, ms": figure(stepped[name] / 1000),
      "rounded daily, ms": figure(rounded[name] / 1000),
    },
  ]);
  report("project: 30 years, paid into and compounded daily", Object.fromEntries(rows));
}

function hardest() {
  const many = (each) => Array.from({ length: 1200 }, (_, index) => each(index));
  const daily = { principal: 10000, rate: 5, compounding: "daily" };
  const statement = {
    ...daily,
    rounding: "each-period",
    contribution: 100,
    contributionFrequency: "monthly",
  };
  const changes = many((index) => ({ start: (index * 0.83).toFixed(2), rate: (index % 9) - 2 }));
  const flows = many((index) => ({
    amount: index % 2 ? 10 : -10,
    start: index / 100,
    frequency: (index % 366) + 1,
    growth: 1,
  }));
  const nearZero = {
    ...daily,
    principal: 0,
    contribution: 5,
    flows: [{ amount: -5, frequency: 366 }],
  };
  const realDays = {
    ...daily,
    startDate: "2027-01-01",
    dayCount: "actual/365",
    flows: [1, 12, 52, 365, 365].map((frequency) => ({ amount: 5, frequency })),
  };
  const calls = {
    "1,000 years daily, yearly rows": () => schedule({ ...daily, years: 1000, contribution: 1 }),
    "100 years, daily rows": () =>
      schedule({ ...daily, years: 100, contribution: 1 }, { per: "daily" }),
    "300 years, daily rows": () =>
      schedule({ ...daily, years: 300, contribution: 1 }, { per: "daily" }),
    "100 years rounded daily": () => project({ ...statement, years: 100 }),
    "300 years rounded daily": () => project({ ...statement, years: 300 }),
    "1,000 years rounded daily": () => project({ ...statement, years: 1000 }),
    "solve rate, 40 years rounded daily": () =>
      solve({ ...statement, years: 40 }, { for: "rate", target: 1e6 }),
    "solve rate, 100 years rounded daily": () =>
      solve({ ...statement, years: 100 }, { for: "rate", target: 1e6 }),
    "reconcile, 100 years daily": () => reconcile({ ...statement, years: 100 }, 1e6),
    "amortize, 100 years repaid daily": () => amortize({ ...daily, years: 100 }),
    "amortize, 250 years repaid daily": () => amortize({ ...daily, rate: 1, years: 250 }),
    "1,200 rate changes": () =>
      project({ ...daily, years: 1000, contribution: 1, rateChanges: changes }),
    "1,200 flows, 30 years": () => project({ ...daily, years: 30, flows }),
    "1,200 flows and changes, 1,000 years": () =>
      project({ ...daily, years: 1000, flows, rateChanges: changes }),
    "emptied daily for 100 years": () => project({ ...nearZero, years: 100 }),
    "emptied daily for 1,000 years": () => project({ ...nearZero, years: 1000 }),
    "solve years, emptied daily": () => solve(nearZero, { for: "years", target: 11 }),
    "emptied daily for 1,000 years, yearly rows": () => schedule({ ...nearZero, years: 1000 }),
    "amortize, 100 years rounded daily": () =>
      amortize({ ...daily, years: 100, rounding: "each-period" }),
    "amortize, 100 years, recast daily": () =>
      amortize({ ...daily, years: 100, overpayment: 0.01, afterOverpayment: "recast" }),
    "solve rate, 1,000 years rounded daily": () =>
      solve({ ...statement, years: 1000 }, { for: "rate", target: 1e6 }),
    "solve rate, 300 years of real days, 5 flows": () =>
      solve({ ...realDays, years: 300 }, { for: "rate", target: 1e9 }),
  };
  const century = () => ({ ...daily, years: 100, contribution: 1 });
  const walk = race({ stepThroughDays }, century, 3).stepThroughDays / 1000;
  const rows = {};
  for (const [name, call] of Object.entries(calls)) {
    const start = performance.now();
    let outcome = "answered";
    try {
      call();
    } catch (error) {
      outcome = error.issues[0].code;
    }
    const time = performance.now() - start;
    rows[name] = { outcome, ms: figure(time), "/ walk": figure(time / walk) };
  }
  report(
    `The hardest plans found, against 100 years of days in decimal.js (${figure(walk)} ms)`,
    rows,
  );
  const refusals = Object.values(rows).filter(({ outcome }) => outcome === "too-large");
  console.log(`Slowest refusal / walk: ${Math.max(...refusals.map((row) => row["/ walk"]))}`);
}

const PARTS = {
  speed,
  wrongCents,
  failedSolves,
  longSchedule,
  loanSpeed,
  loanScaling,
  loanCents,
  solving,
  scaling,
  dayCounts,
  hardest,
};
const chosen = process.argv.slice(2);
for (const [name, part] of Object.entries(PARTS))
  if (!chosen.length || chosen.includes(name)) part();
