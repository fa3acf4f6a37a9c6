/** A tag that `Intl` knows, repaired where it can be (`en_US`, `en-US@posix`), or `undefined`. */
export function repairLocale(tag: string | null | undefined): string | undefined {
  const subtags = (tag ?? "")
    .trim()
    .replace(/[.@].*/, "")
    .split(/[-_]/)
    .slice(0, 8);
  // Skip empty tags: `Intl` throws on them, and an exception during load makes V8 reparse the
  // script.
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
