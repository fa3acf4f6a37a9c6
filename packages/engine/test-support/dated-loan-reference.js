// A loan under a day count whose repayment is worked out, one day after another.
import {
  addDays,
  balanceOf,
  byDate,
  changesOf,
  chargesAt,
  creditDates,
  daysBetween,
  earn,
  openAccount,
  pay,
  paymentsOf,
  settingsOf,
  step,
  timeOf,
  withdraw,
} from "./dated-reference.js";
import { hasOddFirstPeriod } from "./first-repayment-reference.js";
import { roundRepayment } from "./loan-reference.js";
import { clean, D, print, round } from "./reference.js";

const ZERO = D(0);

function layOut(loan) {
  const asked = settingsOf(loan);
  const { q } = asked;
  const countIn = (years) => clean(D(years).times(q).plus("0.01")).floor().toNumber();
  const count = countIn(asked.term);
  // After an odd first period, the loan runs as one that starts with its first repayment.
  const isOdd = hasOddFirstPeriod(loan, q);
  const start = isOdd ? loan.firstPaymentDate : asked.start;
  const offset = asked.begin || isOdd ? 0 : 1;
  const dueDates = Array.from({ length: count }, (_, k) => step(start, q, k + offset));
  const settings = { ...asked, end: step(start, q, count) };
  const fromStart = (date) => (date < start ? start : date);
  const flowsOf = (own) =>
    byDate(
      (loan.flows ?? [])
        .flatMap((flow) => paymentsOf(flow, own))
        .map((payment) => ({ ...payment, date: fromStart(payment.date) })),
    );
  const changes = [...changesOf(loan)].sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    ...{ loan, settings, dueDates, start },
    flows: flowsOf(settings),
    unroundedFlows: flowsOf({ ...settings, eachPeriod: isOdd && settings.eachPeriod }),
    changes: new Map(changes.map(([date, rate]) => [fromStart(date), rate])),
    credits: new Set([
      ...creditDates({ ...settings, start }),
      ...(settings.periodic ? dueDates : []),
    ]),
    interestOnly: countIn(loan.interestOnlyYears ?? 0),
  };
}

/** Simple interest up to the first repayment, if that is the end of an odd period. */
function earnUntilStart(debt, { loan, start }) {
  for (let day = loan.startDate; day < start; day = addDays(day, 1))
    earn(debt, { ...loan, compounding: "simple" }, day);
  [debt.credited, debt.accrued] = [balanceOf(debt), ZERO];
  debt.rate = { ...debt.rate, gains: new Map() };
}

/** Everything on a date but its repayment. */
function openDay(debt, date, { settings, credits, changes, flows }) {
  if (credits.has(date)) [debt.credited, debt.accrued] = [balanceOf(debt), ZERO];
  debt.rate = changes.get(date) ?? debt.rate;
  const today = flows.get(date) ?? [];
  for (const early of [true, false])
    pay(
      debt,
      today.filter((each) => each.early === early),
      settings,
    );
}

/** The repayment that leaves nothing, from the end of a day (or, without one, from the start). */
function solveRepayment(debt, date, layout) {
  const { loan, dueDates } = layout;
  const equalParts = loan.method === "equal-principal";
  const known = { ...layout, flows: layout.unroundedFlows };
  if (equalParts || loan.afterRateChange === "recast") known.changes = new Map();
  const leftWith = (paidIn) => {
    const ahead = { ...debt, ...(equalParts && { rate: chargesAt(loan, 0) }) };
    if (date) earn(ahead, loan, date);
    else earnUntilStart(ahead, layout);
    for (let day = date ? addDays(date, 1) : layout.start; ; day = addDays(day, 1)) {
      openDay(ahead, day, known);
      if (dueDates.includes(day)) ahead.credited = ahead.credited.plus(paidIn);
      if (day >= dueDates.at(-1)) return balanceOf(ahead);
      earn(ahead, loan, day);
    }
  };
  const owed = leftWith(0);
  return roundRepayment(owed.div(leftWith(1).minus(owed)), loan);
}

/** The running totals at the end of each day on which money moves; `isDue` on a repayment's. */
function runRepayments(layout) {
  const { loan, settings, start, dueDates, interestOnly, flows } = layout;
  const { places, eachPeriod } = settings;
  const equalParts = loan.method === "equal-principal";
  const keepsTerm = loan.afterOverpayment === "recast";
  const roundPayment = (amount) => (eachPeriod ? round(amount, places) : amount);
  const plain = { ...settings, begin: false };
  let extras = (loan.overpayments ?? []).flatMap((each) => paymentsOf(each, plain));
  const debt = { ...openAccount(loan), overpaid: ZERO };
  if (start === loan.startDate) debt.rate = layout.changes.get(start) ?? debt.rate;
  const repay = (wanted, date) => {
    const paid = D.min(wanted, balanceOf(debt));
    withdraw(debt, paid, settings, date);
    return paid;
  };
  const lent = () => debt.contributions.minus(debt.withdrawals);

  let regular = interestOnly ? ZERO : solveRepayment(debt, undefined, layout);
  earnUntilStart(debt, layout);
  let [knownRate, charged] = [debt.rate, D(loan.principal)];
  const totals = [];
  for (let date = start; date <= dueDates.at(-1); earn(debt, loan, date), date = addDays(date, 1)) {
    openDay(debt, date, layout);
    const number = dueDates.indexOf(date) + 1;
    if (!number && flows.has(date)) totals.push({ ...debt, date });
    if (!number) continue;

    let payment = number <= interestOnly ? ZERO : regular;
    const paysInterest = equalParts || number <= interestOnly;
    if (paysInterest || eachPeriod) {
      const base = charged.plus(lent());
      const interest = round(balanceOf(debt).minus(base), places);
      [debt.credited, debt.accrued] = [D.max(base.plus(interest), 0), ZERO];
      if (paysInterest) payment = D.max(payment.plus(interest), 0);
    }
    repay(number === dueDates.length ? balanceOf(debt) : payment, date);
    const listed = D.sum(
      0,
      ...extras.filter((each) => each.date <= date).map(({ amount }) => amount),
    );
    extras = extras.filter((each) => each.date > date);
    const extra = repay(roundPayment(listed).plus(roundPayment(D(loan.overpayment ?? 0))), date);
    debt.overpaid = debt.overpaid.plus(extra);
    charged = balanceOf(debt).minus(lent());
    totals.push({ ...debt, date, isDue: true, balance: balanceOf(debt) });

    const borrowsAgain = [...flows].some(
      ([day, today]) =>
        day > date && day <= dueDates.at(-1) && today.some(({ amount }) => amount.gt(0)),
    );
    if (number === dueDates.length || (round(balanceOf(debt), places).isZero() && !borrowsAgain))
      break;
    const rateMoved = loan.afterRateChange === "recast" && !equalParts && debt.rate !== knownRate;
    knownRate = debt.rate;
    const needsRecast = number === interestOnly || rateMoved || (keepsTerm && extra.gt(0));
    if (needsRecast && number >= interestOnly) regular = solveRepayment(debt, date, layout);
  }
  return totals;
}

/** For a loan that is not under simple interest, and whose lump sums never clear it. */
export function referenceRows(loan) {
  const layout = layOut(loan);
  const { places } = layout.settings;
  let before = { withdrawals: ZERO, contributions: ZERO };
  return runRepayments(layout)
    .filter(({ isDue }) => isDue)
    .map((now) => {
      const moved = (key) =>
        print(round(now[key], places).minus(round(before[key], places)), places);
      const row = {
        date: now.date,
        borrowed: moved("contributions"),
        repaid: moved("withdrawals"),
        balance: print(now.balance, places),
      };
      before = now;
      return row;
    });
}

/** What the lender gets or lends, at times that count each repayment period as an equal one. */
export function referenceCashFlows(loan) {
  const layout = layOut({ ...loan, overpayment: 0, overpayments: [] });
  const { start, q, places } = layout.settings;
  const equalPeriodTime = (date) => {
    if (q <= 12) return timeOf(start, date);
    let steps = 0;
    while (step(start, q, steps + 1) <= date) steps++;
    const [opens, closes] = [step(start, q, steps), step(start, q, steps + 1)];
    return D(daysBetween(opens, date)).div(daysBetween(opens, closes)).plus(steps).div(q);
  };
  let before = ZERO;
  const cashFlows = runRepayments(layout).map(({ date, withdrawals, contributions }) => {
    const net = round(withdrawals, places).minus(round(contributions, places));
    const amount = net.minus(before);
    before = net;
    return { time: equalPeriodTime(date), amount };
  });
  const lent = round(D(loan.principal), places).minus(round(D(loan.upfrontFee ?? 0), places));
  return { q, cashFlows: [{ time: ZERO, amount: lent.neg() }, ...cashFlows] };
}
