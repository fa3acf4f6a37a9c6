import { isNegative, plainDecimal, sum } from "./decimal-text.ts";
import { inMonths, inYears } from "./months.ts";
import type { Formats } from "./formats.ts";
import { normalize } from "./normalize.ts";
import { conjunctions, type Unit, vocabulary } from "./vocabulary.ts";

export type NumberKind = "amount" | "percent" | "time";

/** A plain decimal with its places as typed, both readings if ambiguous, or `undefined` if invalid. */
export type Reading = string | { whole: string; decimal: string } | undefined;

/** Longer text is rejected without parsing. */
const MAX_LENGTH = 90;

const WESTERN_OR_INDIAN = /^(\d*|[1-9]\d{0,2}( \d{3})+|[1-9]\d?( \d\d)+ \d{3})$/;
const ARABIC_DECIMAL = "\u066b";
const DIGITS_AND_MARKS = /^[\d.,\u066b ]+$/;

/** Moves the point to the right. */
function shift(value: string, zeros: number): string {
  const [whole, places = ""] = value.split(".");
  const moved = whole + places.slice(0, zeros).padEnd(zeros, "0");
  return places.length > zeros ? `${moved}.${places.slice(zeros)}` : moved;
}

/** Parses digits and separators, given the decimal separator. */
function assemble(body: string, decimalMark?: string): string | undefined {
  const [grouped = "", places = "", extra] = decimalMark ? body.split(decimalMark) : [body];
  const oneKindOfGroup = new Set(grouped.match(/\D/g)).size < 2;
  const whole = grouped.replace(/[.,]/g, " ");
  if (extra !== undefined || !oneKindOfGroup || !WESTERN_OR_INDIAN.test(whole) || /\D/.test(places))
    return undefined;
  return (whole.replace(/ /g, "") || "0") + (places && `.${places}`);
}

/** Such as `6 1/2`. One with no exact decimal is rounded to 6 places, as a solved rate is. */
function readFraction(body: string): string | undefined {
  const [, whole = "0", numerator, denominator] =
    /^(?:(\d+)[ -])?(\d\d?)[/\u2044](\d\d?)$/.exec(body) ?? [];
  const millionths = Math.round((Number(numerator) * 1e6) / Number(denominator));
  return millionths < 1e6
    ? plainDecimal(`${whole}.${String(millionths).padStart(6, "0")}`)
    : undefined;
}

/** Reads a number that has no sign and no words. */
function readDigits(body: string, unit: Unit, formats: Formats, inAttribute: boolean): Reading {
  const isAmount = unit === "amount";
  if (/^\d+([.,]\d+)?e[+-]?\d\d?$/.test(body)) return plainDecimal(body.replace(",", "."));
  if (!DIGITS_AND_MARKS.test(body)) return isAmount ? undefined : readFraction(body);
  if (!/\d/.test(body)) return undefined;
  if (body.includes(ARABIC_DECIMAL)) return assemble(body, ARABIC_DECIMAL);
  if (inAttribute && !isAmount && body.includes(".")) return assemble(body, ".");
  const marks = body.match(/[.,]/g) ?? [];
  const last = marks.at(-1);
  if (marks.length > 1) return assemble(body, marks[0] === last ? undefined : last);
  const decimal = assemble(body, last);
  const both = { whole: body.replace(/\D/, ""), decimal: decimal ?? "" };
  const isLocal = last === formats.decimalMark;

  // Four or more digits after a group separator are ambiguous, except for a point in an attribute,
  // which programs write in any locale.
  if (isAmount && !isLocal && /^\d*[.,]\d{4,}$/.test(body) && !(inAttribute && last === "."))
    return both;
  if (!/^[1-9]\d{0,2}[.,]\d{3}$/.test(body) || unit === "percent") return decimal;

  // One separator before exactly three digits could be a group or a decimal separator.
  if (!isAmount) return last === formats.groupMark ? both.whole : decimal;
  if (!isLocal) return both.whole;
  return formats.currencyPlaces === 3 ? decimal : both;
}

/** Text between known words, or a word's power of ten. */
type Token = string | number;

/**
 * Splits on known words, longest first, with any trailing full stop. Never matches inside a longer
 * word.
 */
function tokenize(text: string, words: Map<string, number>): Token[] {
  const known = [...words.keys()]
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
  const edge = "(?!(?<=\\p{LC})\\p{LC})";
  const pattern = `${edge}(${known.join("|")})${edge}(?:(?<=[\\p{L}\\p{M}])\\.)?`;
  const pieces = text.split(new RegExp(pattern, "u"));
  return pieces
    .map((piece, at) =>
      // A repeated unit stays as text, so the number is rejected.
      at % 2 && (words.get(piece) || pieces.indexOf(piece) === at)
        ? (words.get(piece) ?? piece)
        : piece.trim(),
    )
    .filter((token) => token !== "");
}

/** Sums tokens such as `1億2千万`. A scale word multiplies all the smaller terms before it. */
function addUp(tokens: Token[]): string | undefined {
  const terms: [value: string, zeros: number][] = [];
  for (const token of tokens) {
    if (typeof token === "string") {
      terms.push([token, 0]);
      continue;
    }
    const values: string[] = [];
    while ((terms.at(-1)?.[1] ?? token) < token) values.push(terms.pop()?.[0] ?? "");
    if (!values.length) return undefined;
    terms.push([shift(sum(...values), token), token]);
  }
  const fits = terms.every(([value], at) => Number(value) < 10 ** (terms[at - 1]?.[1] ?? Infinity));
  return fits && terms.length ? sum(...terms.map(([value]) => value)) : undefined;
}

/** Reads a number whose words, if any, are of this one unit. */
function readInUnit(text: string, unit: Unit, formats: Formats, inAttribute: boolean): Reading {
  const [, before, sign, after] =
    /^([^\d(+-]*)([+-]?)(.*)$/.exec(
      normalize(text)
        .replace(/^([^\d(]*)\((.*\d.*)\)(\D*)$/, "-$1$2$3")
        .replace(/(\d) ?[.,/]--?(?=\D*$)/, "$1 ")
        // As in "2 millones de pesos".
        .replace(/ d[ei]? (?=\p{L})/u, " "),
    ) ?? [];
  // A sign may come before or after a leading currency symbol, but not inside the number.
  if (sign && /(^|\P{L})[.,]$/u.test(before ?? "")) return undefined;
  const rest = `${before}${sign && " "}${after}`.trim();
  // An attribute's `m` is a million everywhere, though Indonesians write it for a billion.
  const words = DIGITS_AND_MARKS.test(rest) ? undefined : new Map(vocabulary(formats, unit));
  if (inAttribute && words?.get("m")) words.set("m", 6);
  const tokens = words ? tokenize(rest, words) : [rest];
  while (tokens[0] === 0) tokens.shift();
  while (tokens.at(-1) === 0) tokens.pop();

  // `2k5` and `1万5` may mean 2,500 and 15,000, where `1万5000` leaves no doubt.
  const isCutShort = tokens.length > 1 && typeof tokens.at(-1) === "string";
  if (tokens.includes(0) || (isCutShort && !/[\u4e00-\ud7a3] ?[\d,]{2,}\D*$/.test(rest)))
    return undefined;
  // `1억 5천` colloquially means 150,000,000 (the final 만 is dropped) but literally 100,005,000.
  if (/[억億亿조兆][^만万萬억億亿]*\d[^만万萬억億亿]*$/.test(rest)) return undefined;
  const readings = tokens.map((token) =>
    typeof token === "string" ? readDigits(token, unit, formats, inAttribute) : token,
  );
  if (readings.includes(undefined)) return undefined;
  const [whole, decimal] = (["whole", "decimal"] as const).map((way) => {
    const total = addUp(
      readings.map((each) => (typeof each === "object" ? each[way] : (each ?? ""))),
    );
    return total && (sign === "-" ? `-${total}` : total);
  });
  return whole && decimal && (whole === decimal ? whole : { whole, decimal });
}

/** Reads a time that names its months, such as `18 months` or `5 years 6 months`, into months. */
export function readMonths(
  text: string,
  formats: Formats,
  inAttribute = false,
): string | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const [YEAR, MONTH] = [12, 1];
  const words = new Map([
    ...[...vocabulary(formats, "month").keys()].map((word) => [word, MONTH] as const),
    ...[...vocabulary(formats, "year").keys()].map((word) => [word, YEAR] as const),
  ]);
  const tokens = tokenize(normalize(text), words);
  const [years, yearWord, months, monthWord] =
    tokens.length === 2 ? ["0", YEAR, ...tokens] : tokens;
  if (tokens.length > 4 || yearWord !== YEAR || monthWord !== MONTH) return undefined;
  const joiner = new RegExp(`^,? ?(?:${conjunctions(formats).join("|")})?`);
  const [whole, rest] = [
    typeof years === "string" && readDigits(years, "year", formats, inAttribute),
    typeof months === "string" &&
      readDigits(
        (tokens.length > 2 ? months.replace(joiner, "") : months).trim(),
        "month",
        formats,
        inAttribute,
      ),
  ];
  return typeof whole === "string" && typeof rest === "string"
    ? sum(inMonths(whole), rest)
    : undefined;
}

/** Reads a number as people write it. In an attribute, `.` in a percent or a time never groups. */
export function readNumber(
  text: string,
  kind: NumberKind | Unit,
  formats: Formats,
  inAttribute = false,
): Reading {
  if (text.length > MAX_LENGTH) return undefined;
  const unit = kind === "time" ? "year" : kind;
  const reading = readInUnit(text, unit, formats, inAttribute);
  if (reading || (unit !== "year" && unit !== "month")) return reading;
  const months = readMonths(text, formats, inAttribute);
  if (unit === "year") return months && inYears(months);
  const years = readInUnit(text, "year", formats, inAttribute);
  return typeof years === "string" && !isNegative(years) ? inMonths(years) : months;
}
