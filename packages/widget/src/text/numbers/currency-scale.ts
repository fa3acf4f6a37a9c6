/** Currencies by the power of ten that is nearest, roughly, to their units per US dollar. */
const CURRENCIES: Record<number, string> = {
  10: "BOB BRL BWP CNY CZK DKK GHS GTQ HKD HNL MAD MDL MOP MXN MYR NAD NOK PLN RON SEK TTD TWD ZAR",
  100: "AFN ALL BDT DOP DZD EGP ETB INR ISK JMD JPY KES KGS LKR MKD MUR NPR PHP PKR RSD RUB THB TRY UAH UYU",
  1000: "AMD AOA ARS CDF CLP CRC HUF IQD KRW KZT MMK MWK NGN RWF TZS XAF XOF",
  10_000: "COP GNF IDR KHR LAK MGA MNT PYG UGX UZS VND",
  100_000: "IRR LBP",
};

/** How much larger everyday amounts are in this currency than in dollars or euros. */
export const currencyScale = (currency = ""): number =>
  Number(Object.entries(CURRENCIES).find(([, all]) => all.split(" ").includes(currency))?.[0] ?? 1);
