import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/**
 * A bound on the size of a draw: the smallest uniform number is 2^-33, and sqrt(66 ln 2) is 6.77.
 */
export const DRAW_LIMIT = 6.8;

/**
 * Fills an array with standard normal numbers. Every array but the last must have an even length.
 */
export type Draw = (into: Float64Array) => void;

/**
 * Each call of the result returns the next year's draws. Every year has its own subsequence of the
 * generator, so a draw depends only on the path's index and the year.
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
