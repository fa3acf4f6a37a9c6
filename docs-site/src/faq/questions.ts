import { annual, monthly, saver, simple } from "~/figures/examples.ts";
import { money } from "~/figures/format.ts";
import { fv, gap, presentValue } from "~/figures/results.ts";
import { project } from "fv-calculator/engine";

const long = { principal: 1000, rate: 7, years: 40 };

/** Plain text, since each answer also goes into the page's structured data. */
export const QUESTIONS: Record<string, string> = {
  "What is future value?": `It is what an amount of money will be worth on a later date, once it has earned interest. $2,000 at 6% a year has a future value of ${fv(annual)} in 5 years.`,
  "What is the future value formula?":
    "For one sum it is FV = PV × (1 + i)ⁿ, where PV is the starting amount, i the rate for one period as a decimal, and n the number of periods. A payment PMT at the end of every period adds PMT × ((1 + i)ⁿ − 1) ÷ i.",
  "Should I use simple or compound interest?": `Use compound interest whenever the interest stays in the account, as it does in most savings and debts. Use simple interest when it is paid out to you, or when a contract says so. $1,000 at 5% for 3 years comes to ${fv(simple)} with simple interest and ${fv({ ...simple, compounding: "annually" })} compounded annually.`,
  "Why does compounding matter?": `Interest that stays in the account earns interest of its own, so growth speeds up. Over 40 years at 7%, $1,000 becomes ${fv(long)}, against ${fv({ ...long, compounding: "simple" })} with simple interest. How often it compounds matters less: on $5,000 at 8% for 10 years, monthly beats annually by ${gap(monthly, { ...monthly, compounding: "annually" })}.`,
  "How does future value differ from present value?": `They are one calculation run in opposite directions. Future value asks what today's money grows to. Present value asks what a later sum is worth today: at 6% a year, $10,000 due in 5 years is worth ${money(presentValue(annual, 10000))} now.`,
  "Can I include regular contributions?": `Yes, at any frequency, at the beginning or the end of each period, and rising each year if you like. $10,000 at 7% grows to ${fv({ ...saver, contribution: 0 })} in 20 years by itself, and to ${fv(saver)} with $2,000 added at the end of each year.`,
  "Does future value allow for inflation?": `Not by itself: it counts dollars, not what they buy. Enter an inflation rate under More options to see both. With 3% inflation, ${fv(saver)} in 20 years buys what ${money(project({ ...saver, inflation: 3 }).realValue)} buys today.`,
  "How do businesses use future value?":
    "They carry each cost and each receipt of a project to the same date, and compare the total with what the money would have earned elsewhere. They also use it to find how much to set aside for a debt that falls due or equipment that must be replaced.",
  "Is this calculator free?":
    "Yes. It is open source under the MIT licence, free to use and to put on any site, commercial or not. There is no account and no tracking, and what you type stays in your browser.",
  "Who benefits from a future value calculator?":
    "Savers who want to know whether they are on course, borrowers who want the full cost of a debt, students checking their work, and teachers, writers and banks who want to show the effect of time and rate.",
};
