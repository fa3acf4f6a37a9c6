// Links that ask much work of each mode: the calculator's attributes, and the link's pairs.
const many = (each) => Array.from({ length: 1200 }, (_, index) => each(index)).join("&");

const monthlyFlows = many(
  (index) => `flow=amount:${index + 1},frequency:monthly,start:${index % 20}`,
);
const mixedFlows = many(
  (index) => `flow=amount:${index % 2 ? 10 : -10},frequency:${(index % 366) + 1},growth:1`,
);
const rateChanges = many((index) => `rate-change=start:${(index + 1) / 50},rate:${index % 9}`);
const scenarios = "scenario=rate:3&scenario=rate:4&scenario=rate:6";
const daily = "years=100&compounding=daily&contribution-frequency=daily";

export const HEAVY_LINKS = {
  "an ordinary plan": ["", "contribution=100"],
  "1,200 monthly flows, 3 scenarios": ["", `years=30&${monthlyFlows}&${scenarios}`],
  "1,200 flows that are refused": ["", `years=30&compounding=daily&${mixedFlows}&${scenarios}`],
  "1,200 rate changes, 3 scenarios": ["", `years=30&contribution=100&${rateChanges}&${scenarios}`],
  "the rate of 100 years rounded daily": [
    "",
    `${daily}&contribution=1&rounding=each-period&solve-for=rate&target=1000000`,
  ],
  "a loan repaid daily for 100 years": ['mode="loan"', `${daily}&${scenarios}`],
  "a retirement with 1,200 flows, simulated": [
    'mode="retirement"',
    `volatility=12&${monthlyFlows}`,
  ],
};
