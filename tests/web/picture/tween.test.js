import assert from "node:assert/strict";
import { test } from "node:test";
import { box } from "../../../web/picture/shapes.js";
import { tween } from "../../../web/picture/tween.js";

const at = (x, look = "") => box("a", x, 0, 10, 10, look);

test("a tween starts on the first picture and ends on the very second", () => {
  const to = [at(100)];
  const moving = tween([at(0)], to, "even");
  assert.equal(moving(0)[0].x, 0);
  assert.equal(moving(0.5)[0].x, 50);
  assert.equal(moving(1), to);
});

test("a shape that is new fades in from its home, and one that leaves fades out to it", () => {
  const shape = { ...at(100), home: { x: 0, y: 0 } };
  for (const moving of [tween([], [shape], "even"), tween([shape], [], "even")])
    assert.deepEqual([moving(0.5)[0].x, moving(0.5)[0].opacity], [50, 0.5]);
});

test("a look that announces a step stays until the step has been made", () => {
  const looks = (timing) =>
    [0.5, 0.99].map((t) => tween([at(0, "pop")], [at(0)], timing)(t)[0].look);
  assert.deepEqual(looks("late"), ["pop", ""]);
  assert.deepEqual(looks("early"), ["", ""]);
});
