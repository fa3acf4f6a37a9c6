// The recipes' reserved heights. If they go out of date, test/site/reserved-height.test.js prints new ones.
import {
  frameStyle,
  inContainer,
  placeholder,
  type ReservedHeight,
} from "../embed/reserved-height.ts";

const DEFAULT_HEIGHT: ReservedHeight = [1310, 750];

const HEIGHTS: Record<string, ReservedHeight> = {
  "apply.html": [1080, 730],
  "deposit-rates.html": [880, 670],
  "loan-rates.html": [970, 710],
  "bank.html": [1150, 770],
  "loan.html": [1540, 860],
  "retirement.html": [2790, 1730],
  "sidebar.html": [620, 330],
  "frame.html": [1360, 800],
};

/** The React and Vue recipes stay unchanged: they define the element before rendering, and self-close its tag. */
export function withReservedHeight(file: string, code: string): string {
  const reservedHeight = HEIGHTS[file] ?? DEFAULT_HEIGHT;
  if (code.startsWith("<iframe"))
    return `${inContainer(code.replace("\n>", `\n  style="${frameStyle(reservedHeight)}"\n>`))}\n`;
  return code.replace(
    /\n?<\/fv-calculator>/,
    `\n  ${placeholder(reservedHeight)}\n</fv-calculator>`,
  );
}
