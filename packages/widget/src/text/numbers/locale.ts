/** A tag that `Intl` knows, repaired where it can be (`en_US`, `en-US@posix`), or `undefined`. */
export function repairLocale(tag: string | null | undefined): string | undefined {
  const subtags = (tag ?? "")
    .trim()
    .replace(/[.@].*/, "")
    .split(/[-_]/)
    .slice(0, 8);
  // `Intl` throws for an empty tag, and an error while the script loads has V8 parse it again.
  for (; subtags[0]; subtags.pop()) {
    try {
      const [known] = Intl.NumberFormat.supportedLocalesOf(subtags.join("-"));
      if (known) return known;
    } catch {
      // Malformed: try it without its last part.
    }
  }
  return undefined;
}
