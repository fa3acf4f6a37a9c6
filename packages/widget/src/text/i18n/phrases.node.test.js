import assert from "node:assert/strict";
import { test } from "node:test";
import { joinSentences, withUnit } from "./phrases.ts";

test("sentences are parted by a space, except after a full-width stop", () => {
  assert.equal(joinSentences(["One.", "Two."]), "One. Two.");
  assert.equal(joinSentences(["一。", "二。", "三。"]), "一。二。三。");
});

test("a unit follows its figure after a space, unless it begins with a slash", () => {
  assert.equal(withUnit({ figure: "$500", unit: "a month" }), "$500 a month");
  assert.equal(withUnit({ figure: "¥500", unit: "/月" }), "¥500/月");
  assert.equal(withUnit({ figure: "$500", unit: "" }), "$500");
});
