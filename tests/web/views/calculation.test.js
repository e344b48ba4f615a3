import assert from "node:assert/strict";
import { test } from "node:test";
import { collides, transition } from "../../../web/picture/tween.js";
import { picture } from "../../../web/views/calculation/picture.js";
import { rows } from "../../../web/views/calculation/text.js";
import { python } from "../support/python.js";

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

test("no step of §5 slides cells through each other, and the turn into the zipper still moves", () => {
  const settings = { view: "calculation", section: "5", digits: "9553862", k: "4" };
  const [{ summary, scenes }] = python("runs", settings);
  const pictures = scenes.map((scene) => picture(scene, summary, { width: 900, height: 380 }));
  const steps = pictures.slice(1).map((to, i) => transition(pictures[i], to, 1, false));
  assert.deepEqual(steps.filter(collides), []);
  assert.ok(steps[17](0.4).some(({ along }) => along % 1));
});
