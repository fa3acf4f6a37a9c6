import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** No draw is this far from 0: the least uniform number is 2^-33, and sqrt(66 ln 2) is 6.77. */
export const DRAW_LIMIT = 6.8;

/** Fills an array with the next standard normal numbers. All but the last array have even lengths. */
export type Draw = (into: Float64Array) => void;

/**
 * Each call of the result gives the next year's draws. A year has a stretch of the generator to
 * itself, so a path's draws depend only on its number and the year.
 */
export function yearlyDraws(): () => Draw {
  const years = xoroshiro128plus(1);
  return () => {
    // Jumping first also skips the poorly mixed numbers that follow a small seed.
    years.jump();
    const generator = years.clone();
    const uniform = (): number => (generator.next() + 0.5) / 2 ** 32 + 0.5;
    // The Box-Muller transform. A typed array ignores a write past its end.
    return (into) => {
      for (let index = 0; index < into.length; index += 2) {
        const radius = Math.sqrt(-2 * Math.log(uniform()));
        const angle = 2 * Math.PI * uniform();
        into[index] = radius * Math.cos(angle);
        into[index + 1] = radius * Math.sin(angle);
      }
    };
  };
}
