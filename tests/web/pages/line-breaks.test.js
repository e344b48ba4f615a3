import assert from "node:assert/strict";
import { test } from "node:test";
import { linesOf } from "../../../web/pages/save/formats/line-breaks.js";

const measure = ({ text, size }) => text.length * size;
const broken = (text, width, height) =>
  linesOf({ text, size: 10, x: 0, y: 0, room: { width, height } }, measure);
const texts = (lines) => lines.map(({ text }) => text);

test("text breaks at the last space that fits", () => {
  assert.deepEqual(texts(broken("one two three", 75, 100)), ["one two", "three"]);
});

test("Chinese breaks between characters, but not before its punctuation", () => {
  assert.deepEqual(texts(broken("山脚山脚，山脚", 40, 100)), ["山脚山", "脚，山脚"]);
});

test("text shrinks until it fits the height", () => {
  const lines = broken("one two three", 95, 13);
  assert.deepEqual([texts(lines), lines[0].size], [["one two three"], 7]);
});
