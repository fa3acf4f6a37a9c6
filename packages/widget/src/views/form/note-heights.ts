/** Long enough for the click that ended the editing to land where it was aimed. */
const RELEASE_MS = 350;

const notesIn = ({ currentTarget }: Event): HTMLElement[] => [
  ...(currentTarget as Element).querySelectorAll<HTMLElement>(".notes"),
];

/** Prevents layout shift while typing or dragging. A longer note overlaps the content below. */
export const freezeNoteHeights = {
  capture: true,
  handleEvent(event: Event): void {
    if (!(event.target as Element).matches("[type=text],[type=date],[type=range]")) return;
    const unfrozen = notesIn(event).filter((notes) => !notes.style.height && notes.offsetHeight);
    const heights = unfrozen.map((notes) => getComputedStyle(notes).height);
    unfrozen.forEach((notes, index) => (notes.style.height = heights[index] ?? ""));
  },
};

export function releaseNoteHeights(event: Event): void {
  const frozen = notesIn(event);
  setTimeout(() => frozen.forEach((notes) => (notes.style.height = "")), RELEASE_MS);
}
