import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { trimZeros } from "./decimal-text.ts";
import { Formats } from "./formats.ts";
import { repairLocale } from "./locale.ts";
import { readNumber } from "./read-number.ts";

const SEEDED = { seed: 1, numRuns: 3000 };

function read(text, kind, locale = "en-US", currency = "USD", inAttribute = false) {
  const reading = readNumber(text, kind, new Formats(locale, currency), inAttribute);
  return typeof reading === "string" ? trimZeros(reading) : reading;
}

const READINGS = [
  ["250,000", "250000", "amount"],
  ["US$ 7,500.25", "7500.25", "amount"],
  ["-$40", "-40", "amount"],
  ["$-40", "-40", "amount"],
  ["2.25k", "2250", "amount"],
  ["0.125", "0.125", "amount"],
  ["1234,567", "1234.567", "amount"],
  ["3 400,500", "3400.5", "amount"],
  ["9.876.543", "9876543", "amount"],
  ["98,76,543.21", "9876543.21", "amount"],
  ["7'500", "7500", "amount"],
  ["５００", "500", "amount"],
  ["४,५००", "4500", "amount"],
  ["2.500", "2500", "amount", "de", "EUR"],
  ["2.500", "2.5", "amount", "ar-KW", "KWD"],
  ["500 K", "500", "amount", "my", "MMK"],
  ["4,375", "4.375", "percent"],
  ["%4,5", "4.5", "percent", "tr"],
  ["–2", "-2", "percent"],
  ["2.5", "2.5", "time", "de"],
  ["1,000", "1000", "time"],
  ["1,000", "1", "time", "de"],
  ["1.250", "1.25", "time", "de", "EUR", true],
];

for (const [text, meant, ...context] of READINGS) {
  test(`reads ${text} as ${meant} (${context.join(" ")})`, () =>
    assert.equal(read(text, ...context), meant));
}

test("offers both readings of an ambiguous amount", () => {
  assert.deepEqual(read("2.500", "amount"), { whole: "2500", decimal: "2.500" });
});

// Locale, currency, field, and then what is typed with what it means. Nothing after = is refused.
const WORDS = `
en-US USD amount|1.5 million=1500000|1.2E+04=12000|1.2345E+04=12345|5e-1=0.5|5000 dollars=5000|1 dollar=1|$5 USD=5|5 US dollars=5|(500)=-500|($1,500.25)=-1500.25|$(500)=-500|2bn=2000000000|3 lakhs=300000|$.5=0.5
en-US USD amount|5 apples=|5 euros=|5 Canadian dollars=|Rs 5=|5 years=|5L=|5 mil=|5km=|2k5=|5 k k=|5 dollars 3=|(-5)=|million=|million 5=|1 million 2000 thousand=|5 de=|5 millionaires=|dollars=
en-IN INR amount|5 lakh=500000|5L=500000|1.5 Cr=15000000|Rs. 5,000=5000|Rs.500/-=500|500/-=500|5 lakh rupees=500000|1 crore 20 lakh=12000000|2 lakh crore=2000000000000
en-PK PKR amount|Rs.500=500
hi INR amount|५ लाख=500000|2 करोड़=20000000|500 रुपये=500
de-DE EUR amount|1.000,-=1000|1.000,- €=1000|5000 Euro=5000|2 Mio.=2000000|1,5 Mrd. €=1500000000|1 Billion=1000000000000|1,2E+04=12000|5 Dollar=
ja-JP JPY amount|10万=100000|100万円=1000000|1億2000万=120000000|1億2千5百万=125000000|3万5000円=35000|1.5万=15000|500 yen=500|1万5=|1万20000=
zh CNY amount|3亿=300000000|5万元=50000
ko KRW amount|1억 2천만 원=120000000|50만원=500000
id IDR amount|Rp 5 juta=5000000|500 ribu=500000|5jt=5000000|2 M=2000000000
ru-RU RUB amount|5 000 руб.=5000|2 млн рублей=2000000|5 тыс.=5000
pl PLN amount|2 mln zł=2000000|500 złotych=500|50 tys. zł=50000|2 tysiące=2000|1,5 miliona=1500000|500 zl=500
pl PLN percent|5 proc.=5|5% rocznie=5|5% miesięcznie=
pl PLN time|1 rok=1|2 lata=2|5 lat=5|2,5 roku=2.5|6 msc=0.5
pl PLN month|2 miesiące=2|6 miesięcy=6|6 mies.=6|6 msc=6
it EUR amount|50mila=50000|2 milioni di euro=2000000|1,5 mln=1500000|3 ton=
it EUR percent|5 percento=5|3,5% annuo=3.5|5% mensile=
it EUR time|1 anno=1|10 anni=10|6 mesi=0.5
it EUR month|1 mese=1|6 mesi=6
nl-NL EUR amount|50 duizend=50000|2 miljoen euro=2000000|3 ton=300000|2,5 ton=250000|€ 1.000,-=1000
nl EUR percent|5 procent=5|5% p.j.=5|5% per maand=
nl EUR time|10 jaar=10|10 jaren=10|10 jr.=10|6 mnd=0.5
nl EUR month|6 maanden=6|6 mnd=6
tr TRY amount|5 bin TL=5000|2 milyon=2000000
es-MX MXN amount|50 mil=50000|2 millones de pesos=2000000|3 mil millones=3000000000
pt-BR BRL amount|R$ 5 mil=5000|500 reais=500
fr EUR amount|2 millions d’euros=2000000|5 k€=5000
en-US USD percent|6 1/2 %=6.5|6½=6.5|-1/4=-0.25|6-3/8=6.375|7 percent=7|5% p.a.=5|5% per year=5|6 1/3=6.333333|6 2/3=6.666667|61/2=|1/0=|5 years=|5% per month=|5 million=
de EUR percent|5 Prozent=5|5 % pro Jahr=5
en-US USD time|10 yrs=10|1 year=1|2½ years=2.5|18 months=1.5|75 months=6.25|7 months=|18m=1.5|5 years 6 months=5.5|5 years and 6 months=5.5|6 months 5 years=|5 years 6=|-6 months=
en-US USD month|18 months=18|6 mo=6|2 years=24
fr EUR time|5 ans=5|5 mois=|5 ans et 3 mois=5.25
de EUR time|10 Jahre=10|10 years=10
ru RUB time|1 год=1|2 года=2|5 лет=5
tr TRY amount|5 BİN=5000|1,5 MİLYON=1500000|2 milyar=2000000000|1 milyon 250 bin TL=1250000|500 lira=500
tr TRY percent|yüzde 5=5|yıllık %40=40|aylık %3=
tr TRY time|10 yıl=10|10 YIL=10|10 sene=10|65 yaş=65|6 ay=0.5
tr TRY month|36 ay=36|36 aylık=36|36 taksit=36|3 sene=36
id IDR amount|500rb=500000|1,5 jt=1500000|1 juta 500 ribu=1500000|2 miliar=2000000000|2 milyar=2000000000|1 trilyun=1000000000000|Rp. 5.000,-=5000
id IDR percent|5 persen=5|5% setahun=5|1% sebulan=
id IDR time|10 tahun=10|10 thn=10|10 th=10|6 bulan=0.5
id IDR month|6 bulan=6|6 bln=6|6 bl=6|2 th=24
ko KRW amount|3억=300000000|3억 원=300000000|5백만=5000000|3십만=300000|2천5백만 원=25000000|1만5천=15000|1억 5,000만=150000000|1조 5000억=1500000000000|1억 2만 5천=100025000
ko KRW amount|1억 5천=|1억5천 원=|1억 5000=|1억 5백=|1조 5천=
ko KRW percent|연 5%=5|5퍼센트=5|5프로=5|월 5%=
ko KRW time|10년=10|10년간=10|65세=65|65살=65|6개월=0.5
ko KRW month|6개월=6|6개월간=6|6달=6|2년=24
zh CNY amount|1亿5千万=150000000|1亿5千=
ja JPY amount|1億5000=|1兆5000億円=1500000000000
ja JPY time|10年=10|6か月=0.5|5年6か月=5.5`;

for (const line of WORDS.trim().split("\n")) {
  const [context, ...cases] = line.split("|");
  const [locale, currency, kind] = context.split(" ");
  test(`words beside a number: ${context}`, () => {
    const reads = (text) => `${text}=${read(text, kind, locale, currency) ?? ""}`;
    assert.deepEqual(
      cases.map((each) => reads(each.split("=")[0])),
      cases,
    );
  });
}

test("a digit too many after a grouping mark is asked about, but not a program's point", () => {
  assert.deepEqual(read("250,0000", "amount"), { whole: "2500000", decimal: "250.0000" });
  assert.deepEqual(read("250.0000", "amount", "de"), { whole: "2500000", decimal: "250.0000" });
  assert.equal(read("1234.5678", "amount", "de", "EUR", true), "1234.5678");
  assert.equal(read("2m", "amount", "id", "IDR", true), "2000000");
});

test("refuses what it could only guess at", () => {
  const amounts = [
    ".",
    "-",
    "--5",
    "5-",
    "1e",
    ".-5",
    "10²",
    "½",
    "1 2",
    "12,34,5",
    "1,000 000",
    "1.2,3",
    "€5",
    "5$$",
    "k",
    "5%",
    "9".repeat(91),
  ];
  for (const text of amounts) assert.equal(read(text, "amount"), undefined, text);
  for (const text of ["$5", "5k", "5%%"]) assert.equal(read(text, "percent"), undefined, text);
});

const LOCALES =
  `en-US:USD en-GB:GBP en-IN:INR en-ZA:ZAR de:EUR de-AT:EUR de-CH:CHF fr:EUR fr-CA:CAD fr-CH:CHF es:EUR es-MX:MXN
  es-CL:CLP pt-BR:BRL pt-PT:EUR it:EUR nl:EUR sv:SEK nb:NOK da:DKK fi:EUR pl:PLN cs:CZK hu:HUF ru:RUB uk:UAH tr:TRY he:ILS
  ar-EG:EGP ar-KW:KWD ar-MA:MAD ar-TN:TND fa:IRR hi:INR mr:INR bn:BDT ne:NPR my:MMK th:THB vi:VND id:IDR ja:JPY ko:KRW zh:CNY`
    .split(/\s+/)
    .map((pair) => pair.split(":"));

test(`whatever Intl writes in ${LOCALES.length} locales reads back the same`, async () => {
  const units = fc
    .oneof(fc.bigInt(-(10n ** 18n), 10n ** 18n), fc.bigInt(-999_999n, 999_999n))
    .filter(Boolean);
  const style = fc.constantFrom("currency", "code", "narrowSymbol", "decimal", "percent");
  await fc.assert(
    fc.property(fc.constantFrom(...LOCALES), units, style, ([locale, currency], units, style) => {
      const places = style === "percent" ? 4 : new Formats(locale, currency).currencyPlaces;
      const digits = String(units < 0n ? -units : units).padStart(places + 1, "0");
      const value = `${units < 0n ? "-" : ""}${digits.slice(0, digits.length - places)}.${digits.slice(digits.length - places)}`;
      const options = {
        currency: { style: "currency", currency },
        code: { style: "currency", currency, currencyDisplay: "code" },
        narrowSymbol: { style: "currency", currency, currencyDisplay: "narrowSymbol" },
        decimal: { minimumFractionDigits: places },
        percent: { style: "percent", minimumFractionDigits: places },
      }[style];
      const text = new Intl.NumberFormat(locale, options).format(
        style === "percent" ? `${value}e-2` : value,
      );
      assert.equal(
        read(text, style === "percent" ? "percent" : "amount", locale, currency),
        trimZeros(value),
        text,
      );
    }),
    SEEDED,
  );
});

test(`whatever Intl writes in words in ${LOCALES.length} locales reads back the same`, () => {
  const styles = [
    { notation: "compact" },
    { notation: "compact", compactDisplay: "long" },
    { style: "currency", currencyDisplay: "name", maximumFractionDigits: 0 },
  ];
  // Intl's long Nepali calls a million a crore, which is ten million.
  for (const [locale, currency] of LOCALES.filter(([locale]) => locale !== "ne"))
    for (const style of styles)
      for (const value of [7000, 45_000, 300_000, 2_500_000, 80_000_000, 4_000_000_000]) {
        const text = new Intl.NumberFormat(locale, { currency, ...style }).format(value);
        assert.equal(read(text, "amount", locale, currency), String(value), `${locale} ${text}`);
      }
});

test("any text gives a number made of just the digits typed, or no number", async () => {
  const nearlyNumbers = fc.string({
    unit: fc.constantFrom(..."0123456789012345.,.,' -+$%ke"),
    maxLength: 10,
  });
  const kind = fc.constantFrom("amount", "percent", "time");
  let compared = 0;
  const significant = (text) => text.replace(/\D/g, "").replace(/^0+|0+$/g, "");
  await fc.assert(
    fc.property(fc.oneof(nearlyNumbers, fc.string({ unit: "binary" })), kind, (text, kind) => {
      const reading = read(text, kind);
      if (typeof reading !== "string") return;
      assert.match(reading, /^-?\d+(\.\d+)?$/);
      // An exponent and brackets are the two ways to write other digits or another sign.
      if (/^[ -~]*$/.test(text) && !/\de|[(]|[.,/]-/.test(text)) {
        assert.equal(significant(reading), significant(text));
        assert.equal(reading.startsWith("-"), text.includes("-"));
        compared++;
      }
    }),
    SEEDED,
  );
  assert.ok(compared > 100);
});

test("a locale is repaired where it can be", () => {
  const tags = ["en_US", "en-US@posix", "de_DE.UTF-8", "fr-!", "", "zz-ZZ", "not a tag"];
  assert.deepEqual(tags.map(repairLocale), [
    "en-US",
    "en-US",
    "de-DE",
    "fr",
    undefined,
    undefined,
    undefined,
  ]);
});
