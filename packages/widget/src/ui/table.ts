import { html, nothing, type TemplateResult } from "lit";

/**
 * Smooth-scroll libraries capture wheel events that reach the page, so stop those that can scroll
 * this box.
 */
const containWheel = {
  passive: true,
  handleEvent(event: WheelEvent): void {
    const box = event.currentTarget as Element;
    const { deltaX, deltaY } = event;
    const scrollable =
      event.shiftKey || Math.abs(deltaX) > Math.abs(deltaY)
        ? box.scrollWidth - box.clientWidth
        : deltaY < 0
          ? box.scrollTop
          : box.scrollHeight - box.clientHeight - box.scrollTop;
    if (scrollable >= 1) event.stopPropagation();
  },
};

/**
 * A table whose first cell in each row is its header, in a box that scrolls and takes the focus.
 * The column with the index `pinned`, and with it the first, stays in view as the others scroll.
 * The roles are spelt out, since some browsers drop them when a table is laid out as blocks.
 */
export const table = (
  label: string,
  titles: string[],
  rows: unknown[][],
  pinned?: number,
): TemplateResult =>
  html`<div class="scroller" role="group" aria-label=${label} tabindex="0" @wheel=${containWheel}>
    <table role="table">
      <thead>
        <tr role="row">
          ${titles.map((title, column) => html`<th scope="col" role="columnheader" class=${column === pinned ? "pinned" : nothing}>${title}</th>`)}
        </tr>
      </thead>
      <tbody translate="no">
        ${rows.map(
          ([head, ...cells]) =>
            html`<tr role="row">
              <th scope="row" role="rowheader">${head}</th>
              ${cells.map((cell, index) => html`<td role="cell" class=${index + 1 === pinned ? "pinned" : nothing}><bdi>${cell}</bdi></td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
