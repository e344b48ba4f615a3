import assert from "node:assert/strict";
import { test } from "node:test";
import { fan } from "../../../web/views/spec/fan.js";
import { sentences } from "../../../web/views/spec/sentences.js";
import { python } from "../support/python.js";

const [small, large, huge] = python(
  "runs",
  { view: "spec", digits: "1934", k: "2" },
  { view: "spec", digits: "987654321098765", k: "4" },
  { view: "spec", digits: "987654321098765", k: "9" },
);
const ROOMS = [300, 640, 1200].map((width) => ({ x: 10, y: 60, width, height: 260 }));
const cards = (run, frame, room) =>
  fan(run.scenes[frame], run.summary, room).shapes.filter(({ kind }) => kind === "card");

test("a search that fits is drawn whole", () => {
  assert.equal(fan(small.scenes[2], small.summary, ROOMS[1]).drawn, 4 * 3);
});

test("cards stay in their room, and none covers another", () => {
  for (const room of ROOMS) {
    const drawn = cards(large, 3, room);
    for (const [i, a] of drawn.entries()) {
      assert.ok(a.x >= room.x && a.x + a.w <= room.x + room.width + 0.01);
      assert.ok(a.y >= room.y && a.y + a.h <= room.y + room.height + 0.01);
      for (const b of drawn.slice(i + 1))
        assert.ok(Math.abs(a.x - b.x) >= a.w || Math.abs(a.y - b.y) >= a.h);
    }
  }
});

test("however few cards fit, the winner and its parent are among them", () => {
  const leading = cards(large, 4, ROOMS[0]).filter(({ look }) => look.includes("leads"));
  assert.equal(leading.length, 2);
});

test("the last sentence says that everything was tried only if it was", () => {
  const last = ({ scenes, summary }) => sentences(scenes.at(-1), summary).detail;
  assert.match(last(small), /Everything was tried/);
  assert.match(last(huge), /too many candidates to run/);
});
