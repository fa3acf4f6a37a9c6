import { SCALES } from "../../../arithmetic/doubles.ts";
import { expm1, log1p, ROUNDOFF } from "../../../arithmetic/series.ts";
import type { Plan } from "../../../common/types.ts";
import { timesAYear } from "../../../input/frequency.ts";
import { formatShort } from "./format-short.ts";
import { readMonths, readShort } from "./read-short.ts";

const isFew = (count: number): boolean => Number.isInteger(count) && count >= 1 && count < 512;

/**
 * (1 + rate)^count - 1 by squaring, which for a few periods is faster than `log1p` and `expm1`. The
 * rate is positive, with an error of 2 roundings. Each of at most 8 bits adds 2 for the square and
 * 5 for a further period, and the later steps multiply an error by at most 1 + x: under 59(1 + x)
 * in all.
 */
function gainOver(count: number, rate: number): number {
  let gain = rate;
  for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
    gain *= 2 + gain;
    gain += ((count >> bit) & 1) * rate * (1 + gain);
  }
  return gain;
}

/**
 * The textbook formula in doubles. It returns `undefined` for a plan that it does not cover, for
 * bad input (NaN fails every test below), and if its error bound includes a rounding boundary.
 *
 * With m compounding periods and q payments a year, t years, y the logarithm of a year's growth, g
 * = e^(yt) - 1 and s = e^(y/q) - 1:
 *
 *     value = principal (1 + g) + payment (g / s) (1 + s, for payments at the beginning)
 *
 * The error bound, in roundings. The periodic rate has 2, which a logarithm from -1/4 up turns into
 * at most 3; `log1p` adds 18, and scaling by m and t or 1/q adds 3: so each exponent x has 24. That
 * moves e^x - 1 by 24(1 + |x|), and `expm1` adds 34(1 + |x|). There is a whole number of payments,
 * so the exponent of s is no larger than that of g, and each of g, s and 1 + s has under 59(1 +
 * |x|). Parsing the amounts and the 6 further operations add under 10: in all, under 190(1 + |x|)
 * of the sizes of the terms. Simple interest has under 12 roundings in a term.
 */
export function futureValueInDoubles(plan: Plan): string | undefined {
  const { compounding = "annually", contributionFrequency, timing = "end", decimals = 2 } = plan;
  const principal = plan.principal === undefined ? 0 : readShort(plan.principal);
  const payment = plan.contribution === undefined ? 0 : readShort(plan.contribution);
  const percent = readShort(plan.rate);
  const months = readMonths(plan);
  const noCompoundingDates = compounding === "continuous" || compounding === "simple";
  const periods = noCompoundingDates ? 1 : timesAYear(compounding);
  const perYear = contributionFrequency === undefined ? periods : timesAYear(contributionFrequency);
  const scale = typeof decimals === "number" ? SCALES[decimals] : undefined;
  const begin = timing === "begin";
  if (!periods || !perYear || !scale || !(begin || timing === "end")) return undefined;
  // Beyond 10^13 minor units the error bound is nearly a whole unit.
  if (!(
    principal >= 0 &&
    principal * scale < 1e13 &&
    percent >= -25 &&
    percent <= 10_000 &&
    months >= 0
  ))
    return undefined;
  const count = (months * perYear) / 12;
  if (payment !== 0 && !Number.isInteger(count)) return undefined;

  const years = months / 12;
  const rate = percent / (100 * periods);
  let growth = 0;
  let annuityFactor = count;
  let exponent = 0;
  if (compounding === "simple") {
    // Withdrawals and losses can take the balance to zero, which this formula does not model.
    if (payment < 0 || rate < 0) return undefined;
    growth = rate * years;
    annuityFactor += (rate * count * (begin ? count + 1 : count - 1)) / (2 * perYear);
  } else if (rate > 0 && perYear === periods && !noCompoundingDates && isFew(count)) {
    exponent = rate * count;
    growth = gainOver(count, rate);
    annuityFactor = (growth / rate) * (begin ? 1 + rate : 1);
  } else if (rate !== 0) {
    const yearly = noCompoundingDates ? rate : periods * log1p(rate);
    exponent = yearly * years;
    growth = expm1(exponent);
    if (payment !== 0) {
      const step = perYear === periods && !noCompoundingDates ? rate : expm1(yearly / perYear);
      annuityFactor = (growth / step) * (begin ? 1 + step : 1);
    }
  }

  const fromPayments = payment * annuityFactor;
  const units = (principal * (1 + growth) + fromPayments) * scale;
  const size = (principal * (1 + Math.abs(growth)) + Math.abs(fromPayments)) * scale;
  const error = size * 190 * ROUNDOFF * (1 + Math.abs(exponent));
  // A negative result means that level withdrawals emptied the account, which then stays empty.
  const nearest = Math.max(Math.round(units), 0);
  const margin = nearest ? 0.5 - Math.abs(units - nearest) : 0.5 - units;
  return margin > error ? formatShort(nearest, decimals as number, scale) : undefined;
}
