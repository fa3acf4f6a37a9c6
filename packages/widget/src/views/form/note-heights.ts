/** Long enough for the click that ended the editing to land where it was aimed. */
const RELEASE_MS = 350;

const notesIn = ({ currentTarget }: Event): HTMLElement[] => [
  ...(currentTarget as Element).querySelectorAll<HTMLElement>(".notes"),
];

/**
 * Keeps a control still while it is typed in or dragged: the notes above it keep their height. The
 * others may grow, so that a message covers nothing, but do not shrink, so that the form is steady.
 */
export const freezeNoteHeights = {
  capture: true,
  handleEvent(event: Event): void {
    const control = event.target as Element;
    if (!control.matches("[type=text],[type=date],[type=range]")) return;
    const { top } = control.getBoundingClientRect();
    const measured = notesIn(event)
      .filter((notes) => notes.offsetHeight)
      .map((notes) => ({
        style: notes.style,
        height: getComputedStyle(notes).height,
        isAbove: notes.getBoundingClientRect().top < top,
      }));
    for (const { style, height, isAbove } of measured) {
      style.minHeight = height;
      style.maxHeight = isAbove ? height : "";
    }
  },
};

export function releaseNoteHeights(event: Event): void {
  const frozen = notesIn(event);
  setTimeout(() => {
    for (const { style } of frozen) style.minHeight = style.maxHeight = "";
  }, RELEASE_MS);
}
