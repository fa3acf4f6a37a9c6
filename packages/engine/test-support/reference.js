// The arithmetic of the manual, one event after another at 120 digits, with no closed forms and
// nothing shared with the engine. Slow, plain, and the source of the tests' expected values.
import { Decimal } from "decimal.js";

export const D = Decimal.clone({ defaults: true, precision: 120 });

const NAMES = {
  annually: 1,
  semiannually: 2,
  quarterly: 4,
  monthly: 12,
  semimonthly: 24,
  biweekly: 26,
  weekly: 52,
  daily: 365,
};
export const timesAYear = (frequency) => NAMES[frequency] ?? Number(frequency);
const percent = (value) => D(value ?? 0).div(100);
/** Drops the last digits' rounding error, so that exact halves and equal dates compare as such. */
export const clean = (value) => value.toDecimalPlaces(70);
export const round = (value, places) => clean(value).toDecimalPlaces(places, D.ROUND_HALF_UP);
export const print = (value, places) =>
  round(value, places)
    .plus(0)
    .toFixed(places)
    .replace(/^-(?=[0.]+$)/, "");
export const printTime = (time) => clean(time).toFixed(4, D.ROUND_UP);

const [RATE, CREDIT, END_IN, END_OUT, END_SHARE, ROW, BEGIN_IN, BEGIN_OUT, BEGIN_SHARE] =
  Array(9).keys();
export const ORDER = { RATE, CREDIT, ROW, BEGIN_OUT };

export function settingsOf(plan) {
  const compounding = plan.compounding ?? "annually";
  const dated = compounding !== "simple" && compounding !== "continuous";
  return {
    dated,
    m: dated ? timesAYear(compounding) : 1,
    method: dated ? (plan.convention ?? "equivalent") : compounding,
    term: D(plan.years ?? 0).plus(D(plan.months ?? 0).div(12)),
    places: plan.decimals ?? 2,
    begin: plan.timing === "begin",
    eachPeriod: plan.rounding === "each-period",
  };
}

export function paymentsOf(flow, { m, method, term, places, begin, eachPeriod }) {
  const start = D(flow.start ?? 0);
  const out = D(flow.amount).isNegative();
  if ((flow.frequency ?? "once") === "once") {
    return [{ time: start, order: out ? END_OUT : END_IN, amount: D(flow.amount) }];
  }
  const q = method === "pooled" ? m : timesAYear(flow.frequency);
  const base = D(flow.amount).times(timesAYear(flow.frequency)).div(q);
  const end = D.min(flow.end ?? term, term);
  const payments = [];
  for (let n = 0; clean(start.plus(D(n).div(q))).lt(clean(end)); n++) {
    const from = start.plus(D(n).div(q));
    const share = D.min(end.minus(from).times(q), 1);
    if (clean(share).lt(1) && method !== "pooled" && !begin) break;
    let amount = base.times(
      percent(flow.growth)
        .plus(1)
        .pow(Math.floor(n / q)),
    );
    if (method === "pooled") amount = amount.times(share);
    payments.push({
      time: begin ? from : from.plus(share.div(q)),
      order: (begin ? [BEGIN_IN, BEGIN_OUT] : [END_IN, END_OUT])[Number(out)],
      amount: eachPeriod ? round(amount, places) : amount,
    });
  }
  return payments;
}

function sharesOf({ share, start = 0, frequency = "once", end }, { term, begin }) {
  if (frequency === "once") return [{ time: D(start), order: END_SHARE, part: percent(share) }];
  const q = timesAYear(frequency);
  const last = clean(D.min(end ?? term, term));
  const shares = [];
  for (let k = begin ? 0 : 1; ; k++) {
    const time = D(k).div(q).plus(start);
    if (begin ? clean(time).gte(last) : clean(time).gt(last)) return shares;
    shares.push({ time, order: begin ? BEGIN_SHARE : END_SHARE, part: percent(share).div(q) });
  }
}

function eventsOf(plan, settings, rowsAYear) {
  const { m, term, dated } = settings;
  const regular = {
    amount: plan.contribution ?? 0,
    frequency: plan.contributionFrequency ?? m,
    end: plan.contributionYears,
    growth: plan.contributionGrowth,
  };
  const events = [regular, ...(plan.flows ?? [])]
    .flatMap((flow) => (flow.share ? sharesOf : paymentsOf)(flow, settings))
    .filter(({ amount }) => !amount?.isZero());
  for (const { start, rate } of plan.rateChanges ?? [])
    events.push({ time: D(start), order: RATE, rate });
  for (let k = 1; dated && clean(term.times(m)).gte(k); k++)
    events.push({ time: D(k).div(m), order: CREDIT });
  for (let k = 1; clean(term.times(rowsAYear)).gt(k); k++)
    events.push({ time: D(k).div(rowsAYear), order: ROW });
  events.push({ time: term, order: ROW });
  return events
    .map((event) => ({ ...event, key: clean(event.time) }))
    .filter(({ key }) => key.lte(clean(term)))
    .sort((a, b) => a.key.cmp(b.key) || a.order - b.order);
}

export function perPeriod(plan, { m, method, dated }, rate) {
  let gross = percent(rate).div(m);
  if (plan.rateType === "effective" && dated)
    gross = percent(rate).plus(1).pow(D(1).div(m)).minus(1);
  if (plan.rateType === "effective" && method === "continuous") gross = percent(rate).plus(1).ln();
  const tax = percent(plan.tax).times(D.max(gross, 0));
  const fee = dated ? percent(plan.fee).div(m).times(gross.plus(1).minus(tax)) : percent(plan.fee);
  const net = gross.minus(tax).minus(fee);
  return { gross, tax, fee, net: clean(net).isZero() ? D(0) : net, factors: new Map() };
}

export function growthFactor(rate, method, periods) {
  const key = periods.toFixed(90);
  if (!rate.factors.has(key)) {
    const power = D(key);
    rate.factors.set(
      key,
      method === "continuous" ? rate.net.times(power).exp() : rate.net.plus(1).pow(power),
    );
  }
  return rate.factors.get(key);
}

/** The unrounded running totals at the close of each row. */
export function simulate(plan, rowsAYear = 0) {
  const settings = settingsOf(plan);
  const { m, method, places, eachPeriod } = settings;
  let rate = perPeriod(plan, settings, plan.rate);
  let [now, credited, accrued] = [D(0), D(plan.principal ?? 0), D(0)];
  let [contributions, withdrawals, fees, tax, depletedAt] = [D(0), D(0), D(0), D(0), null];
  const closes = [];
  const fixedWithdrawals = [];
  for (const event of eventsOf(plan, settings, rowsAYear)) {
    const periods = event.time.minus(now).times(m);
    now = event.time;
    let growth;
    if (method === "simple" || method === "prorated") {
      growth = D.max(credited.times(rate.net).times(periods), credited.plus(accrued).neg());
      accrued = accrued.plus(growth);
    } else {
      growth = credited.times(growthFactor(rate, method, periods).minus(1));
      credited = credited.plus(growth);
    }
    const exposure = rate.net.isZero() ? credited.times(periods) : growth.div(rate.net);
    fees = fees.plus(exposure.times(rate.fee));
    tax = tax.plus(exposure.times(rate.tax));

    const balance = credited.plus(accrued);
    if (event.amount?.isNegative()) {
      const due = event.amount.neg();
      fixedWithdrawals.push({ time: event.key, due, paid: D.min(due, balance) });
    }
    if (event.part) {
      const taken = balance.times(event.part);
      event.amount = (eachPeriod ? round(taken, places) : taken).neg();
      if (clean(event.amount).isZero()) continue;
    }
    if (event.order === RATE) rate = perPeriod(plan, settings, event.rate);
    else if (event.order === CREDIT)
      [credited, accrued] = [eachPeriod ? round(balance, places) : balance, D(0)];
    else if (event.order === ROW)
      closes.push({
        time: now,
        balance,
        contributions,
        withdrawals,
        fees,
        tax,
        depletedAt,
        fixedWithdrawals,
      });
    else if (event.amount.isPositive()) {
      credited = credited.plus(event.amount);
      contributions = contributions.plus(event.amount);
    } else if (clean(balance.plus(event.amount)).lte(0)) {
      withdrawals = withdrawals.plus(balance);
      [credited, accrued] = [D(0), D(0)];
      depletedAt ??= now;
    } else {
      const wanted = event.amount.neg();
      const fromAccrued =
        method === "simple" ? D.min(wanted, D.max(accrued, 0)) : D.max(wanted.minus(credited), 0);
      accrued = accrued.minus(fromAccrued);
      credited = credited.minus(wanted.minus(fromAccrued));
      withdrawals = withdrawals.plus(wanted);
    }
  }
  return closes;
}

export const referenceBalance = (plan) => clean(simulate(plan).at(-1).balance);

export const referencePaysInFull = (plan) =>
  simulate(plan)[0].fixedWithdrawals.every(({ due, paid }) => clean(due.minus(paid)).isZero());

/** The sums of the first instant by which more than half a minor unit has gone unpaid. */
export function referenceShortfall(plan) {
  const { places } = settingsOf(plan);
  const [{ fixedWithdrawals }] = simulate(plan);
  let unpaid = D(0);
  const first = fixedWithdrawals.find(({ due, paid }) => {
    unpaid = unpaid.plus(due).minus(paid);
    return clean(unpaid).gt(D(10).pow(-places).div(2));
  });
  if (!first) return null;
  const together = fixedWithdrawals.filter(({ time }) => time.eq(first.time));
  const sum = (key) => round(D.sum(...together.map((each) => each[key])), places);
  const missing = D.max(sum("due").minus(sum("paid")), D(10).pow(-places));
  return {
    time: printTime(first.time),
    due: print(sum("paid").plus(missing), places),
    paid: print(sum("paid"), places),
    missing: print(missing, places),
  };
}

export function rowsOf(plan, closes) {
  const { places } = settingsOf(plan);
  let before = {
    balance: D(plan.principal ?? 0),
    contributions: D(0),
    withdrawals: D(0),
    fees: D(0),
    tax: D(0),
  };
  return closes.map((close) => {
    const moved = (key) => round(close[key], places).minus(round(before[key], places));
    const interest = moved("balance")
      .minus(moved("contributions"))
      .plus(moved("withdrawals"))
      .plus(moved("fees"))
      .plus(moved("tax"));
    const row = {
      time: printTime(close.time),
      opening: print(before.balance, places),
      contributions: print(moved("contributions"), places),
      withdrawals: print(moved("withdrawals"), places),
      interest: print(interest, places),
      fees: print(moved("fees"), places),
      tax: print(moved("tax"), places),
      balance: print(close.balance, places),
      realBalance: print(
        close.balance.div(percent(plan.inflation).plus(1).pow(close.time)),
        places,
      ),
    };
    before = close;
    return row;
  });
}

export const referenceSchedule = (plan, per) => rowsOf(plan, simulate(plan, timesAYear(per)));

export function referenceProjection(plan) {
  const settings = settingsOf(plan);
  const [close] = simulate(plan);
  const [{ opening, balance, realBalance, contributions, withdrawals, interest, fees, tax }] =
    rowsOf(plan, [close]);
  const { gross } = perPeriod(plan, settings, plan.rate);
  const yearFactor = settings.method === "continuous" ? gross.exp() : gross.plus(1).pow(settings.m);
  return {
    futureValue: balance,
    principal: opening,
    contributions,
    withdrawals,
    interest,
    fees,
    tax,
    realValue: realBalance,
    effectiveRate: print(yearFactor.minus(1).times(100), 6),
    depletedAt: close.depletedAt && printTime(close.depletedAt),
  };
}
