/**
 * For the events that begin a drag. A carousel around the calculator would otherwise take the drag
 * for itself. Passive, so that a touch can still scroll the page.
 */
export const keepPress = {
  passive: true,
  handleEvent: (event: Event): void => event.stopPropagation(),
};
