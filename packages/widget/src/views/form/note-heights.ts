/** Long enough for the click that ended the editing to land where it was aimed. */
const RELEASE_MS = 350;

const notesIn = ({ currentTarget }: Event): HTMLElement[] => [
  ...(currentTarget as Element).querySelectorAll<HTMLElement>(".notes"),
];

/** While someone types or slides, every note keeps its height. A longer one lies over what follows. */
export const freezeNoteHeights = {
  capture: true,
  handleEvent(event: Event): void {
    if (!(event.target as Element).matches("[type=text],[type=date],[type=range]")) return;
    const loose = notesIn(event).filter((notes) => !notes.style.height && notes.offsetHeight);
    const heights = loose.map((notes) => getComputedStyle(notes).height);
    loose.forEach((notes, index) => (notes.style.height = heights[index] ?? ""));
  },
};

export function releaseNoteHeights(event: Event): void {
  const held = notesIn(event);
  setTimeout(() => held.forEach((notes) => (notes.style.height = "")), RELEASE_MS);
}
