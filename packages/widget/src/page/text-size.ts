/**
 * Sets `--px` to 1/16 of the browser's default font size. CSS has no unit for that: `rem` follows
 * the page, and `em` compounds. The sensor's width equals that font size.
 */
export function followTextSize(root: ParentNode | undefined): void {
  const sensor = root?.querySelector(".sensor");
  const size = sensor && parseFloat(getComputedStyle(sensor).width);
  const style = root?.querySelector<HTMLElement>(".frame")?.style;
  // 16px is the stylesheet's default, and setting it would force a needless layout.
  if (size && (size !== 16 || style?.length)) style?.setProperty("--px", `${size / 16}px`);
}
