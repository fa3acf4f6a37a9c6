/** A computed CSS colour's lightness from 0 to 1, or `undefined` where it is mostly transparent. */
export function lightness(colour: string): number | undefined {
  const numbers =
    colour
      .replace(/none/g, "0")
      .match(/(?<![a-z\d])-?[\d.]+(e-?\d+)?/g)
      ?.map(Number) ?? [];
  const [first = 0, second = 0, third = 0, alpha = 1] = numbers;
  if (numbers.length < 3 || alpha < 0.5) return undefined;
  if (colour.startsWith("ok")) return first;
  if (colour.startsWith("l")) return first / 100;
  return (0.3 * first + 0.59 * second + 0.11 * third) / (colour.startsWith("rgb") ? 255 : 1);
}
