import assert from "node:assert/strict";
import { test } from "node:test";
import { brief } from "../../../web/words/values.js";

test("a shortened list shows no part of an item", () => {
  assert.equal(brief("[72, 65, 88, 91, 54, 77, 83, 60, 95, 70]", 24), "[72, 65, 88, …, 70]");
  assert.equal(brief("[pear, fig, lime, plum, kiwi, watermelon]", 24), "[pear, fig, …]");
  assert.equal(brief("12345678901234567890", 16), "12345678…567890");
});
