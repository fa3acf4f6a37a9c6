import assert from "node:assert/strict";
import { test } from "node:test";
import { readDate } from "./read-date.ts";

test("reads each spelling that can mean only one day", () => {
  for (const [text, locale = "en-US"] of [
    ["2027-4-3"],
    ["2027/04/03"],
    ["3 April 2027"],
    ["3rd Apr 2027"],
    ["April 3, 2027"],
    ["2027-04-03T23:30:00-08:00"],
    ["2027-04-03T00:00:00.000Z"],
    ["3. April 2027", "de"],
    ["3 de abril de 2027", "es"],
    ["3 апреля 2027", "ru"],
    ["2027年4月3日", "ja"],
  ])
    assert.equal(readDate(text, locale), "2027-04-03", text);
});

test("refuses a spelling with two meanings, and a day that does not exist", () => {
  for (const text of ["03/04/2027", "3.4.2027", "27-4-3", "April 2027", "3 Ju 2027", "2027-2-30"])
    assert.equal(readDate(text, "en-US"), undefined, text);
});
