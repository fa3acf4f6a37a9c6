import { formatUnits, powerOfTen } from "../../arithmetic/fraction.ts";
import { compounder } from "../../arithmetic/growth.ts";
import type { Arithmetic, Real } from "../../arithmetic/real.ts";
import { searching } from "../../arithmetic/search.ts";
import { Work } from "../../arithmetic/work.ts";
import type { Pausable } from "../../common/pausable.ts";
import { isRefusal } from "../../common/plan-error.ts";
import type { Terms } from "../../input/terms.ts";
import { settle } from "../../timeline/precision.ts";
import type { Receipts } from "./cash-flows.ts";
import { repaymentsAYear } from "./due-dates.ts";
import type { Amortization } from "./types.ts";

const PLACES = 4;
/** Units of the last place in a rate of 100%. */
const WHOLE = 1_000_000n;
const HIGHEST = powerOfTen(60);

/** What the receipts are worth on the date of the first, at `i` a period. */
function* presentValue(
  math: Arithmetic,
  receipts: Receipts[],
  i: Real,
  period: bigint,
): Pausable<Real> {
  const discount = math.zero.minus(i.over(i.plus(math.one)));
  const after = compounder(math, discount, period);
  let now = (receipts.at(-1) as Receipts).first;
  let later = math.zero;
  for (const { first, count, amount } of [...receipts].reverse()) {
    const sum = count === 1n ? math.one : after(count * period).gain.over(discount);
    later = later.times(after(now - first).factor).plus(math.ratio(amount).times(sum));
    now = first;
    if (math.work.takesPause()) yield;
  }
  return later;
}

/** An APR is not worth refusing a schedule for. */
function* unlessTooMuchWork<T>(find: (work: Work) => Pausable<T>): Pausable<T | undefined> {
  try {
    return yield* find(new Work());
  } catch (error) {
    if (isRefusal(error, "work")) return undefined;
    throw error;
  }
}

/** Both APRs, as they are printed. */
export function* aprsOf(
  terms: Terms,
  year: bigint,
  listReceipts: (work: Work) => Pausable<Receipts[]>,
): Pausable<Pick<Amortization, "apr" | "effectiveApr">> {
  const none = { apr: null, effectiveApr: null };
  const perYear = repaymentsAYear(terms);
  const receipts = (yield* unlessTooMuchWork(listReceipts)) ?? [];
  const lendsFirst = (receipts[0]?.amount ?? 0n) < 0n;
  if (!lendsFirst || !receipts.some(({ amount }) => amount > 0n)) return none;

  // The receipts are worth more than 0 below the answer and less above it, so it is at least k units
  // just when they are worth 0 or more at k - 1/2. `parts` is how many periods share the rate.
  function* search(parts: bigint, guess: bigint): Pausable<bigint | undefined> {
    const pass = (math: Arithmetic): Pausable<bigint> => {
      function* holds(units: bigint): Pausable<boolean> {
        const edge = math.ratio(2n * units - 1n, 2n * WHOLE * parts);
        const i = compounder(math, edge, perYear)(parts).gain;
        const side = (yield* presentValue(math, receipts, i, year / perYear)).sign();
        return units > 0n ? side >= 0 : side > 0;
      }
      return searching(holds, 1n - WHOLE * parts, HIGHEST, guess);
    };
    const units = yield* unlessTooMuchWork((work) => settle(terms, work, pass));
    return units === HIGHEST ? undefined : units;
  }
  const nominal = yield* search(perYear, (terms.rate.top * WHOLE) / (100n * terms.rate.bottom));
  if (nominal === undefined) return none;
  // Only a first guess, so a float will do.
  const grown = (1 + Number(nominal) / Number(WHOLE * perYear)) ** Number(perYear);
  const guess = (grown - 1) * Number(WHOLE);
  const effective = guess < HIGHEST ? yield* search(1n, BigInt(Math.round(guess))) : undefined;
  return {
    apr: formatUnits(nominal, PLACES),
    effectiveApr: effective === undefined ? null : formatUnits(effective, PLACES),
  };
}
