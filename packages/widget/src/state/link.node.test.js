import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { savings } from "../modes/savings/mode.ts";
import { itemOf, mapValues } from "../fields/draft.ts";
import { MAX_LINK_LENGTH, readLink, writeLink } from "./link.ts";

const SEEDED = { seed: 1, numRuns: 300 };
const entries = (values) => mapValues({ ...values }, (value) => ({ value }));
const defaults = {
  main: mapValues(savings.fields, ({ initial }) => ({ value: initial })),
  lists: {
    flows: [itemOf(savings.lists.flows, entries({ amount: "1" }))],
    rateChanges: [],
    scenarios: [],
  },
};

const number = fc.integer({ min: -1e6, max: 1e6 }).map((units) => String(units / 1000));
const items = (list, fields, requiredKeys) =>
  fc.array(
    fc
      .record(fields, { requiredKeys })
      .map((values) => itemOf(savings.lists[list], entries(values))),
    { maxLength: 3 },
  );
const drafts = fc.record({
  main: fc
    .record(
      {
        principal: number,
        years: fc.oneof(number, fc.constant("")),
        compounding: fc.constantFrom("360", "daily"),
      },
      { requiredKeys: [] },
    )
    .map((values) => ({ ...defaults.main, ...entries(values) })),
  lists: fc.record({
    flows: items("flows", { amount: number, frequency: fc.constant("weekly"), end: number }, [
      "amount",
    ]),
    rateChanges: items("rateChanges", { start: number, rate: number }, ["start", "rate"]),
    scenarios: items(
      "scenarios",
      { label: fc.string({ unit: "grapheme" }), fee: number, contributionYears: fc.constant("") },
      [],
    ),
  }),
});

test("a link opens as the draft that it was made from", async () => {
  await fc.assert(
    fc.property(drafts, (draft) => {
      const fragment = new URL(
        `https://example.com/#${writeLink(savings, draft, defaults, "1")}`,
      ).hash.slice(1);
      const { main, lists } = readLink(savings, fragment, ["1"]);
      assert.deepEqual(
        { main: { ...defaults.main, ...main }, lists: { ...defaults.lists, ...lists } },
        structuredClone(draft),
      );
    }),
    SEEDED,
  );
});

test("a link that is cut short anywhere is damaged, never misread", async () => {
  await fc.assert(
    fc.property(drafts, fc.nat(), (draft, cut) => {
      const fragment = writeLink(savings, draft, defaults, "1");
      assert.equal(
        readLink(savings, fragment.slice(0, 3 + (cut % (fragment.length - 3))), ["1"]),
        "damaged",
      );
    }),
    SEEDED,
  );
});

test("any fragment gives readable entries, a notice or nothing", async () => {
  const piece = fc.constantFrom(
    "&",
    "=",
    ":",
    ",",
    "%",
    "%FF",
    "rate",
    "flow",
    "amount",
    "scenario",
    "__proto__",
    "5",
    "1e999",
    "x",
  );
  await fc.assert(
    fc.property(fc.oneof(fc.string({ unit: piece }), fc.string({ unit: "binary" })), (text) => {
      const link = readLink(savings, `fv=1&${text}&end`, ["1"]);
      assert.ok(
        link === "damaged" || link === undefined || !JSON.stringify(link).includes('"fault"'),
      );
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

test("a later format, an unknown key and an incomplete item are damage", () => {
  for (const fragment of ["fv=2&end", "fv=1&colour=red&end", "fv=1&flow=start:1&end"])
    assert.equal(readLink(savings, fragment, ["1"]), "damaged");
});

test("too many items and too great a length are told apart from damage", () => {
  const long = `fv=1&end&scenario=label:${"x".repeat(MAX_LINK_LENGTH)}`;
  assert.equal(readLink(savings, long, ["1"]), "too-long");
  assert.deepEqual(readLink(savings, `fv=1${"&scenario=fee:1".repeat(4)}&end`, ["1"]), { most: 3 });
});

test("a page's own fragment and another calculator's link are left alone", () => {
  assert.equal(readLink(savings, "section-2", ["1"]), undefined);
  assert.equal(readLink(savings, "fv=1&for=2&rate=6&end", ["1"]), undefined);
});
