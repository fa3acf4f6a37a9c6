// Day counts by the rules of the manual, one day after another at 120 digits. Dates are ISO text,
// moved by `Date` in UTC, so that nothing is shared with the engine or its date library.
import { clean, D, print, printTime, round, rowsOf, timesAYear } from "./reference.js";

const ZERO = D(0);
const percent = (value) => D(value ?? 0).div(100);
const parts = (date) => date.split("-").map(Number);
const iso = (year, month, day) =>
  new Date(Date.UTC(year, month - 1, day)).toISOString().slice(0, 10);
export const daysBetween = (from, to) => (Date.parse(to) - Date.parse(from)) / 86_400_000;

export function addDays(date, days) {
  const [year, month, day] = parts(date);
  return iso(year, month, day + days);
}

export function addMonths(date, months) {
  const [year, month, day] = parts(date);
  return [iso(year, month + months, day), iso(year, month + months + 1, 0)].sort()[0];
}

export function timeOf(start, date) {
  let months = Math.max(Math.floor(daysBetween(start, date) / 31) - 1, 0);
  while (addMonths(start, months + 1) <= date) months++;
  const [opens, closes] = [addMonths(start, months), addMonths(start, months + 1)];
  return D(daysBetween(opens, date)).div(daysBetween(opens, closes)).plus(months).div(12);
}

/** The date of a time in years. A date is returned unchanged. */
export function dateOf(start, when) {
  if (/^\d{4}-/.test(when)) return when;
  const months = clean(D(when).times(12)).floor().toNumber();
  const opens = addMonths(start, months);
  const length = daysBetween(opens, addMonths(start, months + 1));
  return addDays(opens, round(D(when).times(12).minus(months).times(length), 0).toNumber());
}

export function step(first, perYear, steps) {
  if (perYear >= 360) return addDays(first, steps);
  if (perYear > 24) return addDays(first, { 26: 14, 52: 7 }[perYear] * steps);
  if (perYear < 24) return addMonths(first, (12 / perYear) * steps);
  return addDays(addMonths(first, Math.floor(steps / 2)), steps % 2 ? 15 : 0);
}

/** The first date of a series, and each later one up to and including `last`. */
function series(first, perYear, last) {
  const dates = [];
  while (step(first, perYear, dates.length) <= last) dates.push(step(first, perYear, dates.length));
  return dates;
}

/** The year fraction from a date to the next, as a numerator and a denominator. */
function dayFraction(dayCount, date) {
  const [year, month, day] = parts(date);
  if (dayCount === "actual/actual") return [1, daysBetween(iso(year, 1, 1), iso(year + 1, 1, 1))];
  if (dayCount !== "30e/360") return [1, Number(dayCount.slice(-3))];
  const [y, m, d] = parts(addDays(date, 1));
  return [360 * (y - year) + 30 * (m - month) + Math.min(d, 30) - Math.min(day, 30), 360];
}

export function settingsOf(plan) {
  const { startDate: start, compounding = "annually" } = plan;
  const periodic = compounding !== "simple" && compounding !== "continuous";
  const m = periodic ? timesAYear(compounding) : 1;
  const term = plan.endDate
    ? timeOf(start, plan.endDate)
    : D(plan.years ?? 0).plus(D(plan.months ?? 0).div(12));
  return {
    ...{ start, compounding, periodic, m, term },
    q: timesAYear(plan.contributionFrequency ?? m),
    end: dateOf(start, term),
    places: plan.decimals ?? 2,
    begin: plan.timing === "begin",
    eachPeriod: plan.rounding === "each-period",
  };
}

function yearlyRate(plan, rate) {
  const { compounding, m } = settingsOf(plan);
  if (plan.rateType !== "effective" || compounding === "simple") return percent(rate);
  const factor = percent(rate).plus(1);
  const nominal =
    compounding === "continuous" ? factor.ln() : factor.pow(D(1).div(m)).minus(1).times(m);
  return plan.dayCount === "actual/360" ? nominal.times(360).div(365) : nominal;
}

export function chargesAt(plan, rate) {
  const gross = yearlyRate(plan, rate);
  const [tax, fee] = [percent(plan.tax).times(D.max(gross, 0)), percent(plan.fee)];
  const net = gross.minus(tax).minus(fee);
  return { tax, fee, net: clean(net).isZero() ? ZERO : net, gains: new Map() };
}

/** `{ date, early, amount or part }`, where `early` is before the day's row closes. */
export function paymentsOf(flow, { start, end, begin, eachPeriod, places }) {
  const first = dateOf(start, flow.start ?? 0);
  const { share, amount = 0, frequency = "once" } = flow;
  if (frequency === "once")
    return [
      { date: first, early: true, ...(share ? { part: percent(share) } : { amount: D(amount) }) },
    ];
  const q = timesAYear(frequency);
  const last = [dateOf(start, flow.end ?? end), end].sort()[0];
  const dates = series(first, q, last);
  const opening = begin ? dates.filter((date) => date < last) : dates.slice(0, -1);
  return opening.map((opens, index) => {
    const when = { date: begin ? opens : dates[index + 1], early: !begin };
    if (share) return { ...when, part: percent(share).div(q) };
    let years = 0;
    while (addMonths(first, 12 * years + 12) <= opens) years++;
    const grown = percent(flow.growth).plus(1).pow(years).times(amount);
    return { ...when, amount: eachPeriod ? round(grown, places) : grown };
  });
}

export const byDate = (events) => Map.groupBy(events, ({ date }) => date);

export const changesOf = (plan) =>
  new Map(
    (plan.rateChanges ?? []).map(({ start, rate }) => [
      dateOf(plan.startDate, start),
      chargesAt(plan, rate),
    ]),
  );

export const creditDates = ({ periodic, start, m, end }) =>
  new Set(periodic ? series(start, m, end).slice(1) : []);

export const openAccount = (plan) => ({
  ...{ accrued: ZERO, contributions: ZERO, withdrawals: ZERO, fees: ZERO, tax: ZERO },
  credited: D(plan.principal ?? 0),
  rate: chargesAt(plan, plan.rate),
  depletedOn: null,
});

export const balanceOf = ({ credited, accrued }) => credited.plus(accrued);

/** The interest from `date` to the next day. */
export function earn(account, { dayCount, compounding }, date) {
  const { rate, credited } = account;
  const [numerator, denominator] = dayFraction(dayCount, date);
  const key = numerator / denominator;
  if (!rate.gains.has(key)) {
    const simple = rate.net.times(numerator).div(denominator);
    rate.gains.set(key, compounding === "continuous" ? simple.exp().minus(1) : simple);
  }
  const growth = D.max(credited.times(rate.gains.get(key)), balanceOf(account).neg());
  const side = compounding === "continuous" ? "credited" : "accrued";
  account[side] = account[side].plus(growth);
  if (rate.fee.isZero() && rate.tax.isZero()) return;
  const exposure = rate.net.isZero()
    ? credited.times(numerator).div(denominator)
    : growth.div(rate.net);
  account.fees = account.fees.plus(exposure.times(rate.fee));
  account.tax = account.tax.plus(exposure.times(rate.tax));
}

export function withdraw(account, wanted, { compounding }, date) {
  const balance = balanceOf(account);
  if (clean(balance.minus(wanted)).lte(0)) {
    account.withdrawals = account.withdrawals.plus(balance);
    account.credited = account.accrued = ZERO;
    account.depletedOn ??= date;
    return;
  }
  const fromAccrued =
    compounding === "simple"
      ? D.min(wanted, D.max(account.accrued, 0))
      : D.max(wanted.minus(account.credited), 0);
  account.accrued = account.accrued.minus(fromAccrued);
  account.credited = account.credited.minus(wanted.minus(fromAccrued));
  account.withdrawals = account.withdrawals.plus(wanted);
}

/** Money in, then fixed sums out, then shares. */
export function pay(account, payments, settings) {
  for (const { amount } of payments.filter(({ amount }) => amount?.gt(0))) {
    account.credited = account.credited.plus(amount);
    account.contributions = account.contributions.plus(amount);
  }
  for (const { amount, date } of payments.filter(({ amount }) => amount?.lt(0)))
    withdraw(account, amount.neg(), settings, date);
  for (const { part, date } of payments.filter(({ part }) => part)) {
    const exact = balanceOf(account).times(part);
    const taken = settings.eachPeriod ? round(exact, settings.places) : exact;
    if (!clean(taken).isZero()) withdraw(account, taken, settings, date);
  }
}

/** The unrounded running totals at the close of every day. */
export function dayByDay(plan) {
  const settings = settingsOf(plan);
  const { start, end, q, places, eachPeriod } = settings;
  const regular = {
    amount: plan.contribution,
    frequency: q,
    end: plan.contributionYears,
    growth: plan.contributionGrowth,
  };
  const payments = byDate(
    [regular, ...(plan.flows ?? [])].flatMap((flow) => paymentsOf(flow, settings)),
  );
  const [changes, credits, account] = [changesOf(plan), creditDates(settings), openAccount(plan)];
  const closes = new Map();
  for (let date = start; date <= end; date = addDays(date, 1)) {
    if (credits.has(date)) {
      const balance = balanceOf(account);
      [account.credited, account.accrued] = [eachPeriod ? round(balance, places) : balance, ZERO];
    }
    account.rate = changes.get(date) ?? account.rate;
    const today = payments.get(date) ?? [];
    pay(
      account,
      today.filter(({ early }) => early),
      settings,
    );
    closes.set(date, { ...account, balance: balanceOf(account) });
    pay(
      account,
      today.filter(({ early }) => !early),
      settings,
    );
    earn(account, plan, date);
  }
  return closes;
}

export const referenceBalance = (plan) => clean(dayByDay(plan).get(settingsOf(plan).end).balance);

function rowsOn(plan, closes, dates) {
  const timed = dates.map((date) => ({ ...closes.get(date), time: timeOf(plan.startDate, date) }));
  return rowsOf(plan, timed).map((row, index) => ({ ...row, date: dates[index] }));
}

export function referenceSchedule(plan, per) {
  const { start, end } = settingsOf(plan);
  const inside = series(start, timesAYear(per), end).filter((date) => date > start && date < end);
  return rowsOn(plan, dayByDay(plan), [...inside, end]);
}

export function referenceProjection(plan) {
  const { start, end, compounding, m } = settingsOf(plan);
  const closes = dayByDay(plan);
  const [row] = rowsOn(plan, closes, [end]);
  const { contributions, withdrawals, interest, fees, tax } = row;
  const { depletedOn } = closes.get(end);
  const earned = yearlyRate(plan, plan.rate)
    .times(plan.dayCount === "actual/360" ? 365 : 360)
    .div(360);
  const factor = compounding === "continuous" ? earned.exp() : earned.div(m).plus(1).pow(m);
  return {
    ...{ contributions, withdrawals, interest, fees, tax, depletedOn },
    futureValue: row.balance,
    principal: row.opening,
    realValue: row.realBalance,
    effectiveRate: print(factor.minus(1).times(100), 6),
    depletedAt: depletedOn && printTime(timeOf(start, depletedOn)),
    endDate: end,
  };
}
