import { formatUnits, timesAYear } from "@fv-calculator/engine/internal";
import { isZero, placesIn, sum, trimZeros } from "../../text/numbers/decimal-text.ts";

interface Series {
  amount?: string;
  share?: string;
  frequency: string;
  start: string;
  growth?: string;
  firstPayment?: string;
}

function grown(amount: string, growth: string): string {
  const factor = sum("100", growth);
  const units = BigInt(amount.replace(".", "")) * BigInt(factor.replace(".", ""));
  return trimZeros(formatUnits(units, placesIn(amount) + placesIn(factor) + 2));
}

function firstSum({ amount, share, frequency, start }: Series): Series {
  // A recurring share is per year, and a one-off share is taken whole.
  const part = (Number(share) / (timesAYear(frequency) ?? 1)).toFixed(12);
  return { ...(share ? { share: trimZeros(part) } : { amount }), frequency: "once", start };
}

/**
 * The engine's end-timed series first pay one period after their start. An item that pays at its
 * start becomes that series and a one-off sum. The sums come last, so that the items keep their
 * indexes in the engine's issues.
 */
export function withFirstPayments<Item extends Series>(
  items: Item[],
  timing: string,
): Omit<Item, "firstPayment">[] {
  const sums: Series[] = [];
  const series = items.map(({ firstPayment, ...item }) => {
    const { amount, growth = "", frequency } = item;
    if (firstPayment !== "at-start" || timing !== "end") return item;
    sums.push(firstSum(item));
    // The series then begins with the second payment, which has risen once if it is a year later.
    const hasRisen = amount && !isZero(growth) && frequency === "annually";
    return hasRisen ? { ...item, amount: grown(amount, growth) } : item;
  });
  return [...series, ...(sums as Item[])];
}
