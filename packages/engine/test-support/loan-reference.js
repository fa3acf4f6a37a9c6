// A loan by the rules of the manual, one event after another at 120 digits, with no annuity formula
// and nothing shared with the engine. Rates and flows are read as the reference for plans reads them.
import { dateOf, step, timeOf } from "./dated-reference.js";
import { hasOddFirstPeriod, timeFromFirst, usPeriods } from "./first-repayment-reference.js";
import {
  clean,
  D,
  growthFactor,
  ORDER,
  paymentsOf,
  perPeriod,
  print,
  printTime,
  round,
  settingsOf,
  timesAYear,
} from "./reference.js";

const ZERO = D(0);

/** The rate for one compounding period. A loan's fee and tax are added to it. */
function rateOf(loan, settings, rate) {
  const { gross, tax } = perPeriod(loan, settings, rate);
  const net = gross.plus(tax).plus(D(loan.fee ?? 0).div(100 * settings.m));
  return { net: clean(net).isZero() ? ZERO : net, factors: new Map() };
}

/** Rounds a repayment that is worked out. */
export function roundRepayment(amount, { paymentRounding = "nearest", decimals = 2 }) {
  if (paymentRounding === "nearest") return round(amount, decimals);
  return clean(amount).toDecimalPlaces(paymentRounding === "up" ? decimals : 0, D.ROUND_UP);
}

/** The repayments of 1, as events. Each comes after the flows of its own timing. */
function repaymentsOf(loan, { m, method, term, begin }, repays) {
  const frequency = timesAYear(loan.contributionFrequency ?? m);
  const pooled = method === "pooled";
  const q = pooled ? m : frequency;
  const countIn = (years) => clean(D(years).times(q).plus("0.01")).floor().toNumber();
  const whole = D(countIn(term)).div(q);
  const end = !repays ? term : pooled ? D.max(whole, term) : whole;
  const stop = D.min(loan.contributionYears ?? end, end);
  const rise = D(loan.contributionGrowth ?? 0).div(100);
  const repayments = Array.from({ length: clean(end.times(q)).ceil().toNumber() }, (_, k) => {
    const part = clean(stop.times(q).minus(k)).clamp(0, 1);
    const made = begin ? part.ceil() : part.floor();
    const share = pooled ? stop.times(q).minus(k).clamp(0, 1).times(frequency).div(q) : made;
    return {
      time: begin ? D(k).div(q) : D.min(D(k + 1).div(q), end),
      order: begin ? ORDER.BEGIN_OUT + 1 : ORDER.ROW,
      number: k + 1,
      weight: part.isZero() ? ZERO : share.times(rise.plus(1).pow(Math.floor(k / q))),
    };
  });
  if (begin && !repays)
    repayments.push({ time: term, order: ORDER.ROW, number: repayments.length + 1, weight: ZERO });
  return { q, end, repayments, interestOnly: countIn(loan.interestOnlyYears ?? 0) };
}

/** Moves the repayments and events of a loan to times from its first repayment. */
function fromFirstRepayment(loan, settings, q, events) {
  const { startDate, firstPaymentDate: first } = loan;
  const count = events.filter(({ number }) => number).length;
  const last = step(first, q, count - 1);
  const moved = events
    .toSorted((a, b) => a.time.cmp(b.time))
    .flatMap((event) => {
      if (event.number) {
        const shownTime = timeOf(startDate, step(first, q, event.number - 1));
        return { ...event, time: D(event.number - 1).div(q), order: ORDER.ROW, shownTime };
      }
      const isLate = event.amount && clean(event.time).gt(clean(timeOf(startDate, last)));
      return isLate
        ? []
        : { ...event, time: timeFromFirst(first, q, dateOf(startDate, event.time)) };
    });
  const rate = rateOf(loan, settings, loan.rate);
  const periods = D(settings.m).div(q);
  const p =
    settings.method === "simple"
      ? rate.net.div(q)
      : growthFactor(rate, settings.method, periods).minus(1);
  const { t, f } = usPeriods(startDate, first, q);
  return { events: moved, firstGrowth: f.times(p).plus(1).times(p.plus(1).pow(t)) };
}

function layOut(loan, repays) {
  const settings = settingsOf(loan);
  const isOdd = hasOddFirstPeriod(loan, timesAYear(loan.contributionFrequency ?? settings.m));
  const { q, end, repayments, interestOnly } = repaymentsOf(loan, settings, repays || isOdd);
  // An odd first period is at most 10 years, and delays the end by that much.
  const own = { ...settings, term: isOdd ? end.plus(10) : end, eachPeriod: false };
  const listed = [...repayments];
  for (const flow of loan.flows ?? []) {
    const recurs = (flow.frequency ?? "once") !== "once";
    listed.push(...paymentsOf(flow, own).map((payment) => ({ ...payment, recurs })));
  }
  for (const { start, rate } of loan.rateChanges ?? [])
    listed.push({ time: D(start), order: ORDER.RATE, rate: rateOf(loan, settings, rate) });
  const { events, firstGrowth } = isOdd
    ? fromFirstRepayment(loan, settings, q, listed)
    : { events: listed };
  for (let k = 1; settings.dated && clean(end.times(settings.m)).gte(k); k++)
    events.push({ time: D(k).div(settings.m), order: ORDER.CREDIT });
  events.sort((a, b) => clean(a.time).cmp(clean(b.time)) || a.order - b.order);
  events.length = events.findLastIndex(({ number }) => number) + 1;

  const plain = { ...settings, term: own.term, method: "equivalent", begin: false };
  const extras = (loan.overpayments ?? []).flatMap((each) => paymentsOf(each, plain));
  const count = repayments.length;
  return { ...settings, loan, q, events, extras, interestOnly, count, firstGrowth };
}

const owed = ({ credited, accrued }) => credited.plus(accrued);

/** Repays at most what is owed, and returns the amount repaid. */
function repay(debt, wanted, method) {
  const paid = D.min(wanted, owed(debt));
  const fromAccrued =
    method === "simple" ? D.min(paid, D.max(debt.accrued, 0)) : D.max(paid.minus(debt.credited), 0);
  debt.accrued = debt.accrued.minus(fromAccrued);
  debt.credited = debt.credited.minus(paid.minus(fromAccrued));
  if (clean(owed(debt)).isZero()) debt.credited = debt.accrued = ZERO;
  debt.repaid = debt.repaid.plus(paid);
  return paid;
}

/** Accrues interest up to an event, and applies the event unless it is a repayment. */
function advanceTo(debt, event, { m, method, places, eachPeriod }) {
  const periods = event.time.minus(debt.time).times(m);
  debt.time = event.time;
  const accrues = method === "simple" || method === "prorated";
  const interest = accrues
    ? D.max(debt.credited.times(debt.rate.net).times(periods), owed(debt).neg())
    : debt.credited.times(growthFactor(debt.rate, method, periods).minus(1));
  const side = accrues ? "accrued" : "credited";
  debt[side] = debt[side].plus(interest);
  debt.interest = debt.interest.plus(interest);

  if (event.rate) debt.rate = event.rate;
  if (event.order === ORDER.CREDIT) [debt.credited, debt.accrued] = [owed(debt), ZERO];
  if (!event.amount) return;
  const amount = eachPeriod && event.recurs ? round(event.amount, places) : event.amount;
  if (amount.lt(0)) repay(debt, amount.neg(), method);
  else [debt.credited, debt.borrowed] = [debt.credited.plus(amount), debt.borrowed.plus(amount)];
}

/** What is left after `events`, with nothing rounded. */
function leftAfter(start, events, repayment, layout) {
  const debt = { ...start };
  for (const event of events) {
    advanceTo(debt, event, { ...layout, eachPeriod: false });
    if (event.number) repay(debt, repayment.times(event.weight), layout.method);
  }
  return owed(debt);
}

/**
 * The least repayment that leaves the target. The final balance is piecewise linear in it, so
 * Newton's step is exact from the last piece, which bisection finds. An annuity has one piece.
 */
function exactRepayment(debt, events, target, layout, isAnnuity = false) {
  const { method, afterRateChange } = layout.loan;
  const equalPrincipal = method === "equal-principal";
  const start = equalPrincipal ? { ...debt, rate: rateOf({}, layout, 0) } : debt;
  const known =
    equalPrincipal || afterRateChange === "recast" ? events.filter(({ rate }) => !rate) : events;
  const excess = (repayment) => leftAfter(start, known, repayment, layout).minus(target);
  if (isAnnuity) {
    // What repayments of 1 take off a debt too large to be cleared.
    const [withNone, withOne] = [0, 1].map((repayment) =>
      leftAfter({ ...start, credited: D("1e40") }, known, D(repayment), layout),
    );
    const worth = withNone.minus(withOne);
    const annuity = worth.lt("1e-60") ? ZERO : D.max(excess(ZERO).div(worth), 0);
    return annuity.toDecimalPlaces(25);
  }
  const [step, nearly] = [D("1e-45"), D("1e-30")];
  let [low, high] = [ZERO, undefined];
  for (let tries = 0; tries < 200; tries++) {
    const over = excess(low);
    const fall = over.minus(excess(low.plus(step)));
    if (over.lt(nearly) || fall.lt("1e-80")) break;
    let next = low.plus(over.times(step).div(fall));
    if (high?.lte(next)) next = low.plus(high).div(2);
    if (excess(next.minus(nearly)).gt(0)) low = next;
    else high = next;
  }
  return low.toDecimalPlaces(25);
}

const solveRepayment = (debt, events, target, layout, isAnnuity) =>
  roundRepayment(exactRepayment(debt, events, target, layout, isAnnuity), layout.loan);

/** The debt when the first repayment falls due, or at the start if the first period is ordinary. */
function openDebt(layout) {
  const { loan, events, firstGrowth } = layout;
  const principal = D(loan.principal ?? 0);
  const credited = principal.times(firstGrowth ?? 1);
  const atStart = events.findLast(({ rate, time }) => rate && !firstGrowth && time.isZero());
  return {
    ...{ time: ZERO, accrued: ZERO, borrowed: ZERO, repaid: ZERO, overpaid: ZERO, credited },
    interest: credited.minus(principal),
    rate: atStart?.rate ?? rateOf(loan, layout, loan.rate),
  };
}

function firstRepayment(layout, target) {
  const { loan, q, events } = layout;
  if (loan.method === "accelerated") {
    const monthly = layOut(
      { ...loan, contributionFrequency: 12, firstPaymentDate: undefined },
      true,
    );
    const whole = exactRepayment(openDebt(monthly), monthly.events, target, monthly, true);
    return roundRepayment(whole.div(q / 13), loan);
  }
  const earnsNothing = loan.method === "equal-principal" && { firstGrowth: undefined };
  return solveRepayment(openDebt({ ...layout, ...earnsNothing }), events, target, layout);
}

/**
 * The running totals after each flow, and with a `balance` after each repayment. Without a `target`
 * the loan is left as it ends.
 */
function runRepayments(layout, { target, solvesRepayment, first }) {
  const { loan, events, interestOnly, count, places, eachPeriod, method } = layout;
  const roundPayment = (amount) => (eachPeriod ? round(amount, places) : amount);
  const keepsTerm = solvesRepayment && loan.afterOverpayment === "recast";
  const equalPrincipal = loan.method === "equal-principal";
  const debt = openDebt(layout);
  const lastMade = events.findLast(({ weight }) => weight?.gt(0))?.number;
  const lastFlow = events.findLastIndex(({ amount }) => amount && !amount.isZero());
  const afterFlows = events.slice(lastFlow + 1).find(({ number }) => number).number;
  const lastDue = target?.isZero() && lastMade ? Math.max(lastMade, afterFlows) : count;
  const payoffNumber = target || interestOnly >= count ? lastDue : 0;
  let regular = D(loan.contribution ?? 0).abs();
  if (solvesRepayment && !interestOnly) regular = first ?? firstRepayment(layout, target);
  const opened = regular;
  let opening = round(D(loan.principal ?? 0), places);
  let [knownRate, extras] = [debt.rate, layout.extras];
  const totals = [];
  for (const [index, event] of events.entries()) {
    advanceTo(debt, event, layout);
    const { number, shownTime = event.time } = event;
    if (event.amount) totals.push({ ...debt });
    if (!number) continue;

    const paysInterest =
      equalPrincipal || number <= interestOnly || loan.method === "minimum-plus-interest";
    const due = regular.times(event.weight);
    const roundsUp = solvesRepayment && (loan.paymentRounding ?? "nearest") !== "nearest";
    let payment = roundsUp ? roundRepayment(due, loan) : roundPayment(due);
    const floor = loan.minimumShare ? payment : ZERO;
    if (loan.minimumShare) payment = round(opening.times(loan.minimumShare).div(100), places);
    if (number <= interestOnly) payment = ZERO;
    if (paysInterest || eachPeriod) {
      const interest = round(debt.interest, places);
      const change = D.max(interest.minus(debt.interest), owed(debt).neg());
      const isMidPeriod = method === "prorated" && !clean(event.time.times(layout.m)).isInteger();
      const side = isMidPeriod || method === "simple" ? "accrued" : "credited";
      debt[side] = debt[side].plus(change);
      if (paysInterest) payment = D.max(payment.plus(interest), 0);
    }
    debt.interest = ZERO;
    payment = D.max(payment, floor);
    if (number === payoffNumber) {
      const least = debt.overpaid.gt(0) && !keepsTerm ? payment : 0;
      payment = D.max(owed(debt).minus(target ?? 0), least);
    }
    repay(debt, payment, method);

    const isDue = (extra) => clean(extra.time).lte(clean(shownTime));
    const listed = D.sum(0, ...extras.filter(isDue).map(({ amount }) => amount));
    extras = extras.filter((extra) => !isDue(extra));
    const wanted = roundPayment(listed).plus(roundPayment(D(loan.overpayment ?? 0)));
    const extra = number === payoffNumber && keepsTerm ? ZERO : repay(debt, wanted, method);
    debt.overpaid = debt.overpaid.plus(extra);
    totals.push({ ...debt, balance: owed(debt), shownTime, opened });
    opening = round(owed(debt), places);

    const ahead = events.slice(index + 1);
    if (round(owed(debt), places).isZero() && !ahead.some(({ amount }) => amount?.gt(0))) break;
    const rateMoved =
      loan.afterRateChange === "recast" && !equalPrincipal && debt.rate !== knownRate;
    knownRate = debt.rate;
    const needsRecast = number === interestOnly || rateMoved || (keepsTerm && extra.gt(0));
    if (solvesRepayment && needsRecast && number >= interestOnly)
      regular = solveRepayment(debt, ahead, target, layout, method !== "simple");
  }
  return totals;
}

function run(loan, goal) {
  const solvesRepayment = goal ? goal.for === "contribution" : loan.contribution === undefined;
  const target = goal || solvesRepayment ? D(goal?.target ?? 0) : undefined;
  const repays =
    solvesRepayment ||
    loan.method === "equal-principal" ||
    Boolean(Number(loan.contribution ?? 0) || Number(loan.interestOnlyYears ?? 0));
  const layout = layOut(loan, repays);
  const totalsOf = (each, first) => runRepayments(each, { target, solvesRepayment, first });
  const rowsIn = (totals) => totals.filter(({ balance }) => balance);
  const totals = totalsOf(layout);
  if (!loan.overpayment && !loan.overpayments) return { ...layout, totals };
  // Paying extra never ends a loan later than it would have ended.
  const agreed = { ...layout, loan: { ...loan, overpayment: 0 }, extras: [] };
  const count = rowsIn(totalsOf(agreed)).length;
  if (rowsIn(totals).length <= count) return { ...layout, totals };
  const events = layout.events.slice(
    0,
    layout.events.findIndex(({ number }) => number === count) + 1,
  );
  return { ...layout, totals: totalsOf({ ...layout, events, count }, rowsIn(totals)[0].opened) };
}

/**
 * The rows of a loan whose term holds a repayment period. `goal` is for `contribution`, or else its
 * unknown is already in the loan.
 */
export function referenceRows(loan, goal) {
  const { places, totals } = run(loan, goal);
  let before = { balance: D(loan.principal ?? 0), borrowed: ZERO, repaid: ZERO };
  let overpaid = ZERO;
  return totals
    .filter(({ balance }) => balance)
    .map((now, index) => {
      const moved = (key) => round(now[key], places).minus(round(before[key], places));
      const principal = moved("borrowed").minus(moved("balance"));
      const extra = D.min(round(now.overpaid, places).minus(overpaid), moved("repaid"));
      const row = {
        number: index + 1,
        time: printTime(now.shownTime),
        opening: print(before.balance, places),
        borrowed: print(moved("borrowed"), places),
        payment: print(moved("repaid").minus(extra), places),
        overpayment: print(extra, places),
        interest: print(moved("repaid").minus(principal), places),
        principal: print(principal, places),
        balance: print(now.balance, places),
        costs: print(ZERO, places),
      };
      [before, overpaid] = [now, overpaid.plus(extra)];
      return row;
    });
}

/**
 * What the lender gets (or lends, if negative) on each date after the advance, leaving out
 * overpayments. After an odd first period, times count from the first repayment.
 */
export function referenceCashFlows(loan, goal) {
  const { places, q, totals } = run({ ...loan, overpayment: 0, overpayments: [] }, goal);
  const byDate = new Map();
  for (const now of totals) {
    const left = now === totals.at(-1) ? round(now.balance, places) : 0;
    const net = round(now.repaid, places).minus(round(now.borrowed, places)).plus(left);
    byDate.set(clean(now.time).toFixed(), net);
  }
  let before = ZERO;
  const cashFlows = [...byDate].map(([time, net]) => {
    const amount = net.minus(before);
    before = net;
    return { time, amount };
  });
  const advanced = round(D(loan.principal), places).minus(round(D(loan.upfrontFee ?? 0), places));
  return { q, advanced, cashFlows: cashFlows.filter(({ amount }) => !amount.isZero()) };
}

const Short = D.clone({ precision: 30 });

/** The present value of cash flows, where money grows by `factor` in a year. */
export function presentValue(cashFlows, factor) {
  const force = Short(factor).ln().neg();
  return Short.sum(...cashFlows.map(({ time, amount }) => force.times(time).exp().times(amount)));
}
