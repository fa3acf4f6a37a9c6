import type { Fraction } from "../../arithmetic/fraction.ts";
import type { Pausable } from "../../common/pausable.ts";
import { validated } from "../../input/rules.ts";
import type { Terms } from "../../input/terms.ts";
import { inSlices } from "./cost.ts";
import { yearlyDraws } from "./draws.ts";
import { checkCompounds, USUAL_PATHS } from "./read-simulation.ts";
import { toNumber } from "./steps.ts";
import { advancePaths, countOf, type DrawSource, openPaths } from "./years.ts";

const allPaths = (): Uint16Array => new Uint16Array(USUAL_PATHS).map((_, path) => path);

/**
 * The markets of `simulate`, for a search among plans of which one is safer than another in every
 * market. Their draws are made once, and a market is left out once its outcome is known.
 */
export class Markets {
  private readonly volatility: Fraction;
  private readonly confidence: number;
  private readonly draws: Float64Array[] = [];
  private readonly nextDraws = yearlyDraws();
  /** The paths whose outcome is still open, and how many of the others last. */
  private open = allPaths();
  private lasting = 0;

  constructor(volatility: Fraction, confidence: Fraction) {
    this.volatility = volatility;
    this.confidence = toNumber(confidence);
  }

  /**
   * Whether the plan lasts in enough markets. If it does, only riskier plans may be asked about
   * next, and those fail wherever it did. If not, only safer ones, which last wherever it did.
   */
  *narrow(terms: Terms): Pausable<boolean> {
    validated((issues) => checkCompounds(terms, issues));
    const { open } = this;
    const batch = openPaths(terms, open.length);
    const source: DrawSource = (year, first, into) => {
      const all = this.drawsOf(year);
      for (let index = 0; index < into.length; index++)
        into[index] = all[open[first + index] as number] as number;
    };
    yield* inSlices(advancePaths(terms, this.volatility, batch, source));
    const lasting = this.lasting + open.length - countOf(batch.ranOut);
    const isEnough = Math.round((100 * lasting) / USUAL_PATHS) >= this.confidence;
    this.open = open.filter((_, index) => !batch.ranOut[index] === isEnough);
    if (!isEnough) this.lasting = lasting;
    return isEnough;
  }

  /** Forgets every outcome, so that any plan may be asked about next. */
  reopen(): void {
    [this.open, this.lasting] = [allPaths(), 0];
  }

  private drawsOf(year: number): Float64Array {
    if (!this.draws[year]) this.nextDraws()((this.draws[year] = new Float64Array(USUAL_PATHS)));
    return this.draws[year];
  }
}
