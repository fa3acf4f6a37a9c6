// The height that a snippet reserves, so that the page does not jump when the calculator loads.

/** In pixels, for the one-column and the two-column layout. */
export type ReservedHeight = [narrow: number, wide: number];

/** Where the two heights are measured. A frame's widths are smaller, so that it is tall enough not to scroll. */
export const WIDTHS: Record<"script" | "frame", [narrow: number, wide: number]> = {
  script: [360, 800],
  frame: [330, 700],
};

/** The calculator has two columns from 680 px. The large factor makes `clamp` switch between the heights there. */
const heightFor = ([narrow, wide]: ReservedHeight, width: string): string =>
  `clamp(${wide}px, (680px - ${width}) * 999, ${narrow}px)`;

/**
 * A child of the calculator, so it disappears once the element is defined. It uses padding because a
 * percentage there refers to the container's width, and is a span because editors wrap snippets in `<p>`.
 */
export const placeholder = (reservedHeight: ReservedHeight): string =>
  `<span style="display: block; padding-top: ${heightFor(reservedHeight, "100%")}"></span>`;

/** Whether a style is one that `placeholder` or `frameStyle` wrote, in this release or an earlier one. */
export const isReservedHeightStyle = (style: string): boolean =>
  /^(display: block; padding-top|border: 0; height): clamp\([^;]*$/.test(style);

export const frameStyle = (reservedHeight: ReservedHeight): string =>
  `border: 0; height: ${heightFor(reservedHeight, "100cqw")}`;

/** The container that `cqw` refers to. If an editor strips it, `cqw` refers to the viewport. */
export const inContainer = (frame: string): string =>
  `<div style="container-type: inline-size">\n${frame.trim().replace(/^/gm, "  ")}\n</div>`;
