import type { Formats } from "../../text/numbers/formats.ts";

const ENGLISH = ["FV", "PMT", "PV", "NPER", "EXP", "LN"];

/**
 * Excel's localized names, in the order of `ENGLISH`. Omitted trailing names are the same as in
 * English.
 */
const NAMES: Record<string, string> = {
  cs: "BUDHODNOTA PLATBA SOUČHODNOTA POČET.OBDOBÍ",
  da: "FV YDELSE NV NPER EKSP",
  de: "ZW RMZ BW ZZR",
  es: "VF PAGO VA",
  fi: "TULEVA.ARVO MAKSU NA NJAKSO EKSPONENTTI LUONNLOG",
  fr: "VC VPM VA NPM",
  hu: "JBÉ RÉSZLET MÉ PER.SZÁM KITEVŐ",
  it: "VAL.FUT RATA VA NUM.RATE",
  nb: "SLUTTVERDI AVDRAG NÅVERDI PERIODER EKSP",
  nl: "TW BET HW",
  pt: "VF PGTO VP",
  "pt-PT": "VF PGTO VA",
  ru: "БС ПЛТ ПС КПЕР",
  sv: "SLUTVÄRDE BETALNING NUVÄRDE PERIODER",
  tr: "GD DEVRESEL_ÖDEME BD TAKSİT_SAYISI ÜS",
};

/** Translates an English formula's function names and separators for the visitor's locale. */
export function localFormula(
  formula: string,
  { locale, language, decimalMark, listSeparator }: Formats,
): string {
  const { region } = new Intl.Locale(locale);
  const names = (NAMES[`${language}-${region}`] ?? NAMES[language])?.split(" ") ?? [];
  return formula.replace(/[A-Z]+|[,.]/g, (piece) => {
    if (piece === ",") return listSeparator;
    return piece === "." ? decimalMark : (names[ENGLISH.indexOf(piece)] ?? piece);
  });
}
