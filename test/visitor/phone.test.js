import assert from "node:assert/strict";
import { test } from "node:test";
import { useBrowser } from "../support/host.js";

const host = useBrowser();

/** DejaVu Sans and Verdana are among the widest fonts in use. */
const FONTS = ["'DejaVu Sans', Verdana", "Arial, 'Liberation Sans'", "monospace"];

const open = (attributes, width) =>
  host.open(`<fv-calculator ${attributes}></fv-calculator>`, { width });

const useFont = (user, font) =>
  user.element((element, family) => element.style.setProperty("--fv-font", family), font);

test("15,000,000 rupiah is whole in every amount at 320 px", async () => {
  const amounts = ["principal", "contribution", "spending", "pension"];
  const values = amounts.map((name) => `${name}="15000000"`).join(" ");
  const user = await open(`mode="retirement" currency="IDR" ${values}`, 320);
  for (const font of FONTS) {
    await useFont(user, font);
    for (const id of amounts) {
      const cut = await user.read(`#${id}`, (input) => input.scrollWidth - input.clientWidth);
      assert.equal(cut, 0, `${id} in ${font}`);
    }
    assert.equal(await user.overflow(), 0);
  }
});

for (const [name, attributes] of Object.entries({
  "a loan with an Extra column": `mode="loan" solve-for="contribution" principal="300000" rate="6"
    years="30" compounding="monthly" overpayment="200"`,
  "savings with a fee and inflation": `principal="100000" contribution="5000" years="30" fee="1"
    inflation="2"`,
})) {
  test(`the balance is in view in the schedule of ${name}`, async () => {
    const user = await open(attributes, 360);
    await user.press("Schedule");
    for (const width of [360, 390]) {
      await user.page.setViewport({ width, height: 1000 });
      for (const font of FONTS) {
        await useFont(user, font);
        const isInView = await user.read(".scroller", (box) => {
          box.scrollIntoView();
          const column = [...box.querySelectorAll("thead th")].findIndex((title) =>
            title.innerText.startsWith("Balance"),
          );
          const cell = box.querySelector("tbody tr").children[column];
          const { left, right, top } = cell.firstElementChild.getBoundingClientRect();
          return [left + 1, right - 1].every((x) =>
            cell.contains(box.getRootNode().elementFromPoint(x, top + 5)),
          );
        });
        assert.ok(isInView, `${width} px in ${font}`);
      }
    }
  });
}

test("typing replaces the sample in a new event", async () => {
  const user = await open("", 390);
  await user.press("Life events");
  await user.press("One-off sum");
  await user.page.keyboard.type("8000");
  assert.equal(await user.element((element) => element.plan.flows[0].amount), "8000");
});

test("a message that appears during typing is whole, and covers nothing", async () => {
  const user = await open("", 390);
  await user.type("principal", "9".repeat(20));
  await user.sees("error", "at most 18 digits");
  const { foot, room, next } = await user.read("#principal-note", (note) => {
    const field = note.closest('[part~="field"]');
    return {
      foot: field.querySelector(".error").getBoundingClientRect().bottom,
      room: note.closest(".notes").getBoundingClientRect().bottom,
      next: field.nextElementSibling.getBoundingClientRect().top,
    };
  });
  assert.ok(foot <= room && room <= next, `${foot}, ${room}, ${next}`);
});

test("a cost's figure is whole beside its unit, under More options", async () => {
  const user = await open('mode="loan" locale="de" currency="EUR"', 360);
  await user.press("Weitere Optionen");
  for (const id of ["serviceFee", "homeInsurance", "otherCosts"]) {
    await user.type(id, "1200");
    assert.equal(
      await user.read(`#${id}`, (input) => input.scrollWidth - input.clientWidth),
      0,
      id,
    );
  }
});
