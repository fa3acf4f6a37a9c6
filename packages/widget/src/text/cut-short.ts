/** The most characters kept of a label, a heading or a value that cannot be read. */
export const MAX_TEXT_LENGTH = 200;

/** Never splits a surrogate pair. The ellipsis also keeps a shortened number from being valid. */
export const cutShort = (text: string): string =>
  text.length > MAX_TEXT_LENGTH
    ? `${text.slice(0, MAX_TEXT_LENGTH - 1).replace(/[\ud800-\udbff]$/, "")}…`
    : text;
