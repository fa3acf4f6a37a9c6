/** The words of "How it's worked out". */
export const workingWords = {
  "action.copy": "Copy",
  "label.figure": "The other figure",

  "working.solved": "We searched for the value that meets the target. These steps check it.",
  "working.rate": "The rate for one period",
  "working.netRate": "The rate for one period, after fees and tax",
  "working.periods": "The number of periods",
  "working.principal": "What the starting amount grows to",
  "working.paymentRate": "The rate from one payment to the next",
  "working.payments": "What the payments grow to",
  "working.total": "Together",
  "working.stepwise": "No single formula covers this plan, so it is followed through time.",
  "working.open": "Open with {amount}.",
  "working.grow": "Between payments, add interest at the rate then in force.",
  "working.costs": "Take tax from the interest, then the fee from the balance.",
  "working.pay": "Make each payment on its date: money in first, then money out, never below zero.",
  "working.prorated": "Inside a period interest is simple, and is credited when the period ends.",
  "working.pooled": "The payments of each compounding period are pooled into one.",
  "working.round": "Round each payment, and the balance on each compounding date.",
  "working.close": "After {time} the balance is {amount}.",
  "working.nominal": "APR is a nominal rate: it is split evenly among the compounding periods.",
  "working.effective": "APY is what a whole year earns, compounding included.",
  "working.constant": "Contributions are the same every time.",
  "working.timing":
    "A payment at the start of a period earns one more period of interest than one at its end.",
  "working.exact":
    "The steps are shown rounded. The calculation keeps every digit and rounds once.",
  "working.spreadsheet": "In a spreadsheet",

  "reconcile.title": "Got a different number elsewhere?",
  "reconcile.explain": "Explain it",
  "reconcile.same": "That is the same result, to the places given.",
  "reconcile.match": "That figure follows from other assumptions:",
  "reconcile.closest":
    "No usual assumption gives that figure, so check the inputs. The closest is {amount}, off by {difference}.",
  "reconcile.apply": "Use these assumptions",
  "working.days":
    "Count the real days. Each earns its share of the year's rate, which is added on the compounding dates.",
  "working.english": "In English",
  "working.local": "In local form",
  "working.closeOn": "On {date} the balance is {amount}.",
};
