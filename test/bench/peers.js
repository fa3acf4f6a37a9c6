// Each peer is given what ours is given, strings, and gives a string back.
import * as formulajs from "@formulajs/formulajs";
import { Decimal } from "decimal.js";
import * as financial from "financial";
import LoanJS from "loanjs";
import Finance from "tvm-financejs";

const tvm = new Finance();
const PERIODS = { annually: 1, quarterly: 4, monthly: 12, daily: 365 };

const floats = (fv) => (plan) => {
  const m = PERIODS[plan.compounding];
  return fv(
    plan.rate / 100 / m,
    plan.years * m,
    -plan.contribution,
    -plan.principal,
    plan.timing === "begin",
  ).toFixed(2);
};

export function decimalFormula(precision) {
  const D = Decimal.clone({ defaults: true, precision });
  return (plan) => {
    const m = PERIODS[plan.compounding];
    const rate = D(plan.rate).div(100 * m);
    const growth = rate.plus(1).pow(plan.years * m);
    const payments = growth.minus(1).div(rate).times(plan.contribution);
    const value = growth
      .times(plan.principal)
      .plus(plan.timing === "begin" ? payments.times(rate.plus(1)) : payments);
    return value.toSignificantDigits(precision - 8).toFixed(2);
  };
}

export const futureValuePeers = {
  financial: floats((rate, n, payment, start, begin) =>
    financial.fv(rate, n, payment, start, begin ? "begin" : "end"),
  ),
  "Formula.js": floats((rate, n, payment, start, begin) =>
    formulajs.FV(rate, n, payment, start, Number(begin)),
  ),
  "tvm-financejs": floats((rate, n, payment, start, begin) =>
    tvm.FV(rate, n, payment, start, Number(begin)),
  ),
  "decimal.js, 40 digits": decimalFormula(40),
};

const yearlyPercent = (rate) => (plan, target) => {
  const m = PERIODS[plan.compounding];
  return (
    rate(
      plan.years * m,
      -plan.contribution,
      -plan.principal,
      Number(target),
      plan.timing === "begin",
    ) *
    m *
    100
  );
};

export const ratePeers = {
  financial: yearlyPercent((n, payment, start, end, begin) =>
    financial.rate(n, payment, start, end, begin ? "begin" : "end"),
  ),
  "Formula.js": yearlyPercent((n, payment, start, end, begin) =>
    formulajs.RATE(n, payment, start, end, Number(begin)),
  ),
  "tvm-financejs": yearlyPercent((n, payment, start, end, begin) =>
    tvm.RATE(n, payment, start, end, Number(begin)),
  ),
};

const D40 = Decimal.clone({ defaults: true, precision: 40 });

/** Year-end balances of a daily plan, one day at a time. */
export function stepThroughDays(plan) {
  const factor = D40(plan.rate).div(36500).plus(1);
  const payment = D40(plan.contribution);
  let balance = D40(plan.principal);
  return Array.from({ length: plan.years }, () => {
    for (let day = 0; day < 365; day++) balance = balance.times(factor).plus(payment);
    return balance.toFixed(2);
  });
}

/**
 * A monthly loan's rows as a lender prints them, with the last repayment paying it off. Dividing last
 * is slower, but keeps an exact half cent exact.
 */
export function decimalSchedule(precision, { dividesLast = false } = {}) {
  const D = Decimal.clone({ defaults: true, precision });
  return ({ principal, rate, years, rounding }) => {
    const [count, yearly] = [12 * years, D(rate)];
    const monthly = yearly.div(1200);
    const annuity = monthly.times(principal).div(D(1).minus(monthly.plus(1).pow(-count)));
    const usual = annuity.toDecimalPlaces(2);
    let balance = D(principal);
    let shown = balance;
    return Array.from({ length: count }, (_, index) => {
      let interest = dividesLast ? balance.times(yearly).div(1200) : balance.times(monthly);
      if (rounding === "each-period") interest = interest.toDecimalPlaces(2);
      const owed = balance.plus(interest);
      const payment = index === count - 1 ? owed.toDecimalPlaces(2) : usual;
      const opening = shown;
      balance = index === count - 1 ? D(0) : owed.minus(payment);
      shown = rounding === "each-period" ? balance : balance.toDecimalPlaces(2);
      const repaid = opening.minus(shown);
      return {
        payment: payment.toFixed(2),
        interest: (rounding === "each-period" ? interest : payment.minus(repaid)).toFixed(2),
        principal: repaid.toFixed(2),
        balance: shown.toFixed(2),
      };
    });
  };
}

export const loanjs = ({ principal, rate, years }) =>
  LoanJS.Loan(Number(principal), 12 * years, Number(rate), "annuity").installments.map((row) => ({
    payment: row.installment.toFixed(2),
    interest: row.interest.toFixed(2),
    principal: row.capital.toFixed(2),
    balance: row.remain.toFixed(2),
  }));
