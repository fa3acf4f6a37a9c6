// Loans as a lender schedules them.
import { type Amortization, amortize, type Loan } from "fv-calculator/engine";
import { Exact } from "./format.ts";

export const mortgage = {
  principal: 200000,
  rate: 6,
  years: 30,
  compounding: "monthly",
  rounding: "each-period",
} as const satisfies Loan;

export const home = {
  ...mortgage,
  principal: 225000,
  price: 250000,
  propertyTax: 3000,
  homeInsurance: 1200,
  mortgageInsurance: 0.6,
} as const satisfies Loan;

export const flatLoan = {
  ...mortgage,
  principal: 10000,
  rate: 5,
  years: 5,
  method: "flat",
} as const satisfies Loan;

export const card = {
  principal: 5000,
  rate: 24,
  compounding: "monthly",
  rounding: "each-period",
  method: "minimum-plus-interest",
  minimumShare: 1,
  contribution: 25,
} as const satisfies Loan;

export const shortLoan = {
  ...mortgage,
  principal: 5000,
  rate: 12,
  years: 1,
  upfrontFee: 200,
  startDate: "2027-01-15",
  firstPaymentDate: "2027-03-01",
} as const satisfies Loan;

/** The loan repaid for as long as it takes. */
export const untilCleared = (loan: Loan): Amortization =>
  amortize(loan, { for: "years", target: 0 });

/** An APR with all its places, as the calculator shows it. */
export const percent = (apr: string): string => `${new Exact(apr).toString()}%`;
