// The words that differ between English-speaking countries. Each is replaced throughout the messages.
import { english } from "../english.ts";
import type { Messages } from "./messages.ts";

const BRITISH = {
  APY: "AER",
  "annual percentage yield": "annual equivalent rate",
  "Down payment": "Deposit",
  "down payment": "deposit",
  Dues: "Service charges",
};

/** A phrase comes before any word that begins it. */
const AMERICAN = {
  "work the repayment out": "calculate the payment",
  "work this out": "calculate this",
  "work out": "calculate",
  "Work out": "Calculate",
  "works out": "calculates",
  "worked out": "calculated",
  "Working it out": "Calculating",
  repayment: "payment",
  Repayment: "Payment",
  "One-off": "One-time",
  Shares: "Stocks",
};

const WORDS: Record<string, Record<string, string>> = {
  GB: BRITISH,
  IE: BRITISH,
  US: AMERICAN,
  CA: AMERICAN,
};

const byRegion = new Map<string, Messages>();

function reworded(words: Record<string, string>): Messages {
  const pattern = new RegExp(`\\b(${Object.keys(words).join("|")})`, "g");
  const reword = (_: string, value: unknown): unknown =>
    typeof value === "string" ? value.replace(pattern, (word) => words[word] ?? word) : value;
  return JSON.parse(JSON.stringify(english, reword)) as Messages;
}

export function englishFor(locale: string): Messages {
  const region = /^en\b.*?-([A-Z]{2})\b/.exec(locale)?.[1] ?? "";
  const words = WORDS[region];
  if (!words) return english;
  const messages = byRegion.get(region) ?? reworded(words);
  byRegion.set(region, messages);
  return messages;
}
