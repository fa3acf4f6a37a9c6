import { expect } from "@open-wc/testing";
import { mount } from "../../../test-support/calculator.js";

const assumptionsOf = async (attributes) =>
  (await mount(`${attributes} hide="chart"`)).shadowRoot.querySelector(".assumptions").textContent;

describe("the assumptions", () => {
  it("name a regular payment only if one falls due", async () => {
    const plan = 'principal="1000" rate="5" years="0" months="6" contribution="100"';
    expect(await assumptionsOf(`${plan} contribution-frequency="monthly"`)).to.contain(
      "$100 paid in",
    );
    expect(await assumptionsOf(`${plan} contribution-frequency="annually"`)).not.to.contain(
      "paid in",
    );
  });

  it("name rising prices only if there is money to spend", async () => {
    const plan = 'mode="retirement" solve-for="spending" inflation="2.5" contribution="0"';
    expect(await assumptionsOf(`${plan} principal="1000"`)).to.contain("prices that rise 2.5%");
    expect(await assumptionsOf(`${plan} principal="0"`)).not.to.contain("prices");
  });
});
