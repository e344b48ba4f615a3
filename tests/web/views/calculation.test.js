import assert from "node:assert/strict";
import { test } from "node:test";
import { rows } from "../../../web/views/calculation/text.js";

const broken = (text, room) => rows(text, room).map(([start, end]) => text.slice(start, end));

test("a line breaks before else in preference to a later space", () => {
  assert.deepEqual(broken("if a then b else c : d", 19), ["if a then b", "else c : d"]);
});

test("a word longer than the row is cut, and no character is lost", () => {
  assert.deepEqual(broken("abcdefg h", 3), ["abc", "d", "e", "f", "g", "h"]);
});

test("a Chinese law breaks between characters, each of which takes two columns", () => {
  assert.deepEqual(broken("表头不同的定义", 10), ["表头不同的", "定义"]);
});
