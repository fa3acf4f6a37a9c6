import { futureValue, solve } from "fv-calculator/engine";

console.log(futureValue({ principal: "1000", rate: "6.5", years: 2 }));

const loan = { principal: 200000, rate: 6, years: 30, compounding: "monthly" };
console.log(solve(loan, { for: "contribution", target: 0 }).value);
