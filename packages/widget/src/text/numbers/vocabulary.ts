// The words accepted next to a number, in the locale's language and in English.
import type { Formats } from "./formats.ts";
import { normalize } from "./normalize.ts";

export type Unit = "amount" | "percent" | "year" | "month";

/** Each word with its power of ten, which is 0 for the field's unit or currency. */
type Vocabulary = Map<string, number>;

/** Common spellings that `Intl` does not produce, by currency or unit. */
const USUAL: Record<string, string> = {
  CHF: "fr sfr",
  CNY: "rmb 元 块",
  INR: "rs रु रुपये",
  PLN: "zl",
  RUB: "р руб",
  TRY: "tl",
  TWD: "元",
  VND: "đ",
  percent: "% p.a pa annuo p.j proc rocznie yıllık setahun 연 퍼센트 프로",
  year: "yr yrs jaren साल yil sene yaş th 년간 세 살",
  month: "mo mos msc ヶ月 カ月 aylık taksit bl 개월간 달",
};

const USUAL_SCALES = {
  십: 1,
  백: 2,
  百: 2,
  千: 3,
  mn: 6,
  bn: 9,
  milyar: 9,
  trilyun: 12,
  lakh: 5,
  lac: 5,
  crore: 7,
  cr: 7,
};

/** Sample counts that cover every plural form. */
const COUNTS = [1, 2, 3, 5, 11, 1.5];

function build({ locale, currency }: Formats, unit: Unit, signs: string[]): Vocabulary {
  const words: Vocabulary = new Map();
  // The first definition wins: currency, then locale, then English.
  const add = (text: string, zeros = 0): void => {
    const word = normalize(text).replace(/\.$/, "");
    if (word && !words.has(word)) words.set(word, zeros);
  };
  const usual = USUAL[unit === "amount" ? (currency ?? "") : unit] ?? "";
  for (const word of [...signs, ...usual.split(" ")]) add(word);

  for (const language of [locale, "en"]) {
    const write = (options: Intl.NumberFormatOptions, counts = COUNTS): string[] => {
      const { format } = new Intl.NumberFormat(language, {
        numberingSystem: "latn",
        useGrouping: false,
        minimumFractionDigits: 0,
        maximumFractionDigits: 1,
        ...options,
      });
      return counts.map(format);
    };
    const addAround = (text: string): void => text.split(/\d[.,]?\d?/).forEach((each) => add(each));
    if (unit !== "amount") {
      for (const unitDisplay of ["long", "short", "narrow"] as const) {
        const names = write({ style: "unit", unit, unitDisplay });
        names.forEach(addAround);
        if (unit === "percent")
          write({ style: "unit", unit: "percent-per-year", unitDisplay }).forEach((text, at) =>
            addAround(text.replace(names[at] ?? "", "0")),
          );
      }
      continue;
    }
    for (const compactDisplay of ["short", "long"] as const) {
      const sizes = [3, 4, 5, 6, 7, 8, 9, 11, 12].flatMap((zeros) =>
        COUNTS.map((count) => count * 10 ** zeros),
      );
      write({ notation: "compact", compactDisplay }, sizes).forEach((text, at) => {
        const [, digits, word] = /^(\d+)(?:[.,]\d)?(\D+)$/.exec(normalize(text)) ?? [];
        if (digits && word) add(word, String(sizes[at]).length - digits.length);
      });
    }
    // Word by word, since people write "dollars" for "US dollars".
    if (currency)
      for (const name of write({ style: "currency", currency, currencyDisplay: "name" }))
        name.split(/\s/).forEach(addAround);
  }
  if (unit === "amount") {
    for (const [word, zeros] of Object.entries(USUAL_SCALES))
      for (const ending of ["", "s"]) add(word + ending, zeros);
    if (currency === "INR") add("l", 5);
    // In Dutch, "ton" also means 100,000.
    if (/^nl\b/.test(locale)) add("ton", 5);
  }
  return words;
}

const built = new Map<string, Vocabulary>();

export function vocabulary(formats: Formats, unit: Unit): Vocabulary {
  const key = [formats.locale, formats.currency, unit].join();
  const words =
    built.get(key) ?? build(formats, unit, unit === "amount" ? formats.currencySigns() : []);
  built.set(key, words);
  return words;
}

/** The locale's word for "and", and the English ones. */
export const conjunctions = ({ locale }: Formats): string[] => [
  normalize(new Intl.ListFormat(locale).format(["1", "2"])).replace(/[^\p{L}\p{M}]/gu, "") || "and",
  "and",
  "&",
];
