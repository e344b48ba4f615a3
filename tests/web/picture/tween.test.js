import assert from "node:assert/strict";
import { test } from "node:test";
import { box, text } from "../../../web/picture/shapes.js";
import { timeOf, transition, tween } from "../../../web/picture/tween.js";

const at = (x, look = "") => box("a", x, 0, 10, 10, look);
const near = (a, b) => assert.ok(Math.abs(a - b) < 1e-9, `${a} is not ${b}`);

test("a tween starts on the first picture and ends on the second", () => {
  const [from, to] = [[at(0)], [at(100)]];
  const moving = tween(from, to, "plain");
  assert.equal(moving(0), from);
  near(moving(0.5)[0].x, 50);
  assert.equal(moving(1), to);
});

test("a new shape fades in from where it enters, and an old one out to where it exits", () => {
  const half = timeOf(0.5);
  const [entering] = tween([], [{ ...at(100), enter: { x: 0 } }], "step")(half);
  const [leaving] = tween([{ ...at(100), exit: { x: 0 } }], [], "step")(half);
  for (const { x, opacity } of [entering, leaving]) near(x + opacity, 50.5);
});

test("a look that announces a step stays until the step has been made", () => {
  const moving = tween([at(0, "pop")], [at(0)], "step");
  assert.deepEqual([moving(0.8)[0].look, moving(0.99)[0].look], ["pop", ""]);
});

test("an old label and a new one are never seen together", () => {
  for (const timing of ["step", "plain", "hurried"]) {
    const moving = tween([text("old", "a", 0, 0, "")], [text("new", "b", 0, 0, "")], timing);
    for (let time = 0.01; time < 1; time += 0.01)
      assert.ok(moving(time).some(({ opacity }) => opacity === 0));
  }
});

test("a shape on a track follows it, and not the straight line", () => {
  const track = (along) => ({ x: along, y: along * (10 - along), inView: 1 });
  const on = (along) => [{ ...at(0), ...track(along), along, track }];
  near(tween(on(0), on(10), "plain")(0.5)[0].y, 25);
});

test("a step back shows the pictures of the step forward, in reverse", () => {
  const [earlier, later] = [[{ ...at(0), during: [0.5, 0.8] }], [at(100)]];
  for (const time of [0.25, 0.625, 0.75])
    assert.deepEqual(
      transition(later, earlier, -1, true)(1 - time),
      transition(earlier, later, 1, true)(time),
    );
});

test("in a jump a shape fades between its places, and one that stays does not fade", () => {
  const stays = box("b", 5, 5, 10, 10, "");
  for (const by of [-5, 2]) {
    const moving = transition([at(0), stays], [at(100), stays], by, true);
    for (let time = 0.05; time < 1; time += 0.1) {
      const [moved, still] = moving(time);
      assert.deepEqual([moved.x, moved.opacity < 1, still], [time < 0.5 ? 0 : 100, true, stays]);
    }
  }
});

test("a piece that leaves a window is gone before another scrolls to its place", () => {
  const piece = (key, x) => ({ ...at(x), key, kind: "piece" });
  const moving = tween([piece("a", 0), piece("b", 10)], [piece("b", 0), piece("c", 10)], "step");
  const seen = moving(0.5).filter(({ opacity }) => opacity > 0);
  assert.deepEqual(
    seen.map(({ key }) => key),
    ["b"],
  );
});
