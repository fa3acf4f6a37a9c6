import { timesAYear } from "@fv-calculator/engine/internal";
import { isNegative, isZero, percentOf, sum, trimZeros } from "../../text/numbers/decimal-text.ts";

interface Series {
  amount?: string;
  share?: string;
  frequency: string;
  start: string;
  growth?: string;
  firstPayment?: string;
}

function firstSum({ amount, share, frequency, start }: Series): Series {
  // A recurring share is per year, and a one-off share is taken whole.
  const part = (Number(share) / (timesAYear(frequency) ?? 1)).toFixed(12);
  return { ...(share ? { share: trimZeros(part) } : { amount }), frequency: "once", start };
}

/**
 * The engine's end-timed series first pay one period after their start. An item that pays at its
 * start becomes that series and a one-off sum. What is added comes last, so that the items keep
 * their indexes in the engine's issues.
 */
export function withFirstPayments<Item extends Series>(
  items: Item[],
  { timing, dayCount }: { timing: string; dayCount?: string | undefined },
): Omit<Item, "firstPayment">[] {
  const added: Series[] = [];
  const series = items.map(({ firstPayment, ...item }) => {
    const { amount, growth = "", frequency } = item;
    if (firstPayment !== "at-start" || timing !== "end") return item;
    added.push(firstSum(item));
    if (!amount || isZero(growth)) return item;
    // The series begins with the second payment, so it rises one payment after each anniversary.
    const perYear = timesAYear(frequency) ?? 1;
    if (perYear === 1) return { ...item, amount: percentOf(amount, sum("100", growth)) };
    // Anniversary n lacks amount × g × (1 + g)^(n - 1), which is a yearly series. For a falling
    // payment that would be money in the other direction, and counted weeks miss the anniversary.
    if (!isNegative(growth) && (!dayCount || 24 % perYear === 0))
      added.push({ ...item, amount: percentOf(amount, growth), frequency: "annually" });
    return item;
  });
  return [...series, ...(added as Item[])];
}
