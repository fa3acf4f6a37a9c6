const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Unicode keeps each script's digits in runs of ten, from zero up. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let offset = 0;
  while (isDigit(code - offset - 1)) offset++;
  return String(offset % 10);
}

/** Maps equivalent characters to one form. Separators that can only group digits become a space. */
export const normalize = (text: string): string =>
  text
    .normalize()
    .replace(/[\uff01-\uffe6]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[\xbc-\xbe\u2150-\u215e]/g, (fraction) => ` ${fraction.normalize("NFKC")}`)
    .replace(/\p{Cf}/gu, "")
    .replace(/\p{Nd}/gu, asciiDigit)
    .replace(/[\u2212\u2010-\u2013]/g, "-")
    .replace(/[\s'\u2019\u02bc\u066c]+/g, " ")
    .replace(/[\u060c\u3001]/g, ",")
    .replace(/\u3002/g, ".")
    .replace(/\u066a/g, "%")
    // In lower case, the Turkish İ would be an i with a second dot.
    .replace(/\u0130/g, "i")
    .toLowerCase()
    .trim();
