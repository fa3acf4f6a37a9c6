// A preset's starting figures, as the engine takes them.
import { presetNamed } from "../calculators/gallery.ts";

/** Attributes that only the element takes. */
const NOT_IN_A_PLAN =
  /^(mode|solve-for|target|fields|sliders|hide|lead|compounding-options|volatility|confidence|down-payment)$/;

/** Without the child elements. A start of `today` is left out, so a figure does not depend on the day of the build. */
export const planOf = (id: string): Record<string, string> =>
  Object.fromEntries(
    Object.entries(presetNamed(id).attributes)
      .filter(([name, value]) => !NOT_IN_A_PLAN.test(name) && value !== "today")
      .map(([name, value]) => [
        name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
        value,
      ]),
  );
