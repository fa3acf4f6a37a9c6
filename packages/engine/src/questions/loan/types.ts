import type { Amount, Flow, Plan, Projection } from "../../common/types.ts";

/** An optional extra payment, made with the first repayment on or after each of its dates. */
export interface Overpayment extends Pick<Flow, "start" | "frequency" | "end"> {
  /** 0 or more. */
  amount: Amount;
}

/** A plan whose `principal` is borrowed, and whose `contribution` is repaid whatever its sign. */
export interface Loan extends Plan {
  /** Further borrowing (positive) and agreed lump sums. None may have a `share`. */
  flows?: readonly Flow[] | undefined;
  /**
   * How each repayment is set. `level` (the default): all equal. `equal-principal`: equal parts of
   * the principal, plus the interest. `flat`: interest on the whole principal for the whole term.
   * `accelerated`: half the monthly repayment every two weeks, or a quarter every week. `minimum`
   * and `minimum-plus-interest`: a card's minimum.
   */
  method?:
    | "level"
    | "equal-principal"
    | "flat"
    | "accelerated"
    | "minimum"
    | "minimum-plus-interest"
    | undefined;
  /** The percent of the balance that a card's minimum asks for, with `contribution` as its floor. */
  minimumShare?: Amount | undefined;
  /** How a worked-out repayment is rounded: `nearest` (the default), `up` or `up-to-whole`. */
  paymentRounding?: "nearest" | "up" | "up-to-whole" | undefined;
  /** The day of the first repayment, at most 10 years after `startDate`. Default: one period after it. */
  firstPaymentDate?: string | undefined;
  /** At first only interest is paid, for this long. Default 0. */
  interestOnlyYears?: Amount | undefined;
  /** `level` (the default) allows for every rate change in advance; `recast` follows each one. */
  afterRateChange?: "level" | "recast" | undefined;
  /** An extra payment made with every repayment. Default 0. */
  overpayment?: Amount | undefined;
  /** Extra payments on their own dates: up to 1,200 of `Overpayment`. */
  overpayments?: readonly Overpayment[] | undefined;
  /** `shorten` (the default) keeps the repayment; `recast` keeps the term. */
  afterOverpayment?: "shorten" | "recast" | undefined;
  /** Paid at the start, and less than `principal`. It changes only the APR. Default 0. */
  upfrontFee?: Amount | undefined;
  /** What the loan buys, above 0. It decides only when mortgage insurance ends. */
  price?: Amount | undefined;
  /** An amount a year, paid in parts with the repayments. Default 0. */
  propertyTax?: Amount | undefined;
  /** An amount a year, paid in parts with the repayments. Default 0. */
  homeInsurance?: Amount | undefined;
  /** An amount a month, such as service charges or association dues. Default 0. */
  otherCosts?: Amount | undefined;
  /** The lender's account fee, an amount a month. It counts in the APR. Default 0. */
  serviceFee?: Amount | undefined;
  /** Percent of `principal` a year, up to 100. It counts in the APR. Default 0. */
  mortgageInsurance?: Amount | undefined;
  /** A charge on the balance: percent a year, 0 to under 100. Default 0. */
  fee?: Amount | undefined;
  /** A charge on the interest: percent, 0 to 100. Default 0. */
  tax?: Amount | undefined;
}

/** opening + borrowed + interest - payment - overpayment = balance, exactly. */
export interface Repayment {
  /** Counted from 1. */
  number: number;
  /** Years, rounded up to 4 places. */
  time: string;
  /** With a `startDate`: the day of `time`. */
  date?: string;
  /** The balance after the previous repayment. */
  opening: string;
  /** Further borrowing since then. */
  borrowed: string;
  /** The repayment, with any agreed lump sum since then. */
  payment: string;
  /** The extra paid with it. */
  overpayment: string;
  /** The interest, with any `fee` and `tax`. It takes the rounding remainder. */
  interest: string;
  /** payment + overpayment - interest */
  principal: string;
  /** What is owed now. */
  balance: string;
  /** Taxes, insurance and other costs paid with it. They do not touch the balance. */
  costs: string;
}

/**
 * `withdrawals` is all that is repaid, `futureValue` what is left, and `depletedAt` the payoff.
 * principal + contributions + interest + fees + tax - withdrawals = futureValue, exactly.
 */
export interface Amortization extends Projection {
  /** The solved `principal`, `rate` or `years`. */
  solution?: string;
  /** The first row's `payment`. */
  payment: string;
  /** `payment` plus the first row's `costs`. */
  totalPayment: string;
  /** The total of the rows' `costs`. */
  costs: string;
  /** How many repayments carry mortgage insurance, as a number. */
  insuredPayments: number;
  /** The last row's `payment`. */
  lastPayment: string;
  /** How many rows there are, as a number. */
  payments: number;
  /** The interest saved, compared with the same loan without overpayments. */
  interestSaved: string;
  /** How many fewer rows there are than without overpayments, as a number. */
  paymentsSaved: number;
  /** The rate a period times the periods in a year, as in the US: percent, 4 places. */
  apr: string | null;
  /** The rate a period compounded over a year, as in the EU and the UK: percent, 4 places. */
  effectiveApr: string | null;
  /** One for each repayment. */
  rows: Repayment[];
}
