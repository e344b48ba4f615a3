import assert from "node:assert/strict";
import { test } from "node:test";
import { opacityOf } from "../../../web/picture/shapes.js";
import { transition } from "../../../web/picture/tween.js";
import { runOfScenes } from "../../../web/runtime/recorded-run.js";
import { zipperPicture } from "../../../web/views/zipper/picture.js";
import { python } from "../support/python.js";

const SHORT = [
  { digits: "7395421", k: "4" },
  { digits: "86543219753281", k: "9" },
  { digits: "1020045", k: "3", goal: "smallest" },
  { digits: "12", k: "2" },
];
const LONG = [
  { digits: `98765${"1".repeat(130)}9${"54321".repeat(9)}`, k: "140" },
  { digits: "9".repeat(60) + "4".repeat(120), k: "110" },
];
const [short, long] = [python("runs", ...SHORT), python("runs", ...LONG)];
const [LAPTOP, PHONE] = [
  { width: 820, height: 410 },
  { width: 300, height: 330 },
];

const seen = (shapes, kind) =>
  shapes.filter((shape) => shape.key.startsWith(kind) && opacityOf(shape) > 0.99);
const labels = (shapes) => shapes.toSorted((a, b) => a.x - b.x).map(({ text }) => text);
const find = (shapes, key) => shapes.find((shape) => shape.key === key);

function* frames(runs, size) {
  for (const { summary, scenes } of runs)
    for (const scene of scenes)
      yield { summary, scene, shapes: zipperPicture(scene, summary, size) };
}

/** The cells in each row, from the left. */
function rows(shapes) {
  const cells = seen(shapes, "cell");
  return [(s) => s.along <= 0, (s) => s.along > 0].map((inRow) => labels(cells.filter(inRow)));
}

test("the two rows of cells are xs and ys, head first", () => {
  for (const { scene, shapes } of frames(short, LAPTOP))
    assert.deepEqual(
      rows(shapes),
      [scene.xs, scene.ys].map((list) => list.map(([, label]) => label)),
    );
});

test("the two heads are in one column, however many pops there have been", () => {
  for (const { scene, shapes } of frames([...short, ...long], PHONE)) {
    if (!scene.relation) continue;
    const [x, y] = [scene.xs, scene.ys].map(([[position]]) => find(shapes, `cell ${position}`));
    assert.ok(x.x === y.x && y.y - x.y < 2 * x.h);
  }
});

test("every bar keeps its column for the whole of a short run", () => {
  for (const run of short) {
    const places = [...frames([run], LAPTOP)].map(({ shapes }) =>
      seen(shapes, "bar").map(({ x }) => x),
    );
    for (const frame of places) assert.deepEqual(frame, places[0]);
    assert.equal(places[0].length, run.summary.n);
  }
});

test("a thread joins each cell of xs to its own bar", () => {
  for (const { scene, shapes } of frames(short, LAPTOP)) {
    for (const [position] of scene.xs) {
      const [thread, cell, bar] = ["thread", "cell", "bar"].map((kind) =>
        find(shapes, `${kind} ${position}`),
      );
      assert.ok(
        Math.abs(thread.x - cell.x - cell.w / 2) + Math.abs(thread.endX - bar.x - bar.w / 2) < 1e-6,
      );
    }
  }
});

test("on long input the top of the stack and the cursor stay in sight, among few shapes", () => {
  for (const { scene, shapes } of frames(long, PHONE)) {
    assert.ok(shapes.length < 120);
    for (const [position] of [
      ...scene.xs.slice(0, 1),
      ...(scene.rule === "done" ? [] : scene.ys.slice(0, 1)),
    ]) {
      const bar = find(shapes, `bar ${position}`) ?? find(shapes, `pinned ${position}`);
      assert.ok(bar.opacity === 1 && bar.x >= 0 && bar.x + bar.w <= PHONE.width);
    }
  }
});

test("drop k is named, and marks the front of xs and the tail of the number", () => {
  const shapes = zipperPicture(short[0].scenes[9], short[0].summary, LAPTOP);
  const marked = (kind) => labels(seen(shapes, kind).filter(({ look }) => /^drop\b/.test(look)));
  assert.deepEqual(
    [marked("cell"), marked("bar")],
    [
      ["1", "2"],
      ["2", "1"],
    ],
  );
  assert.equal(find(shapes, "step 9").text, "drop 2 xs");
});

test("the result is the largest text in the last picture", () => {
  for (const { scene, summary, shapes } of frames([...short, ...long], PHONE)) {
    if (scene.rule !== "done") continue;
    const [largest] = shapes.filter(({ text }) => text).toSorted((a, b) => b.size - a.size);
    assert.equal(largest.key, "result", summary.result);
  }
});

test("the four steps are four different motions of the head", () => {
  const { summary, scenes } = short[0];
  const motion = (frame, list) => {
    const [from, to] = [frame, frame + 1].map((i) => zipperPicture(scenes[i], summary, LAPTOP));
    const key = `cell ${scenes[frame][list][0][0]}`;
    const [a, b] = [from, transition(from, to, 1, true)(0.3)].map((shapes) => find(shapes, key));
    return [scenes[frame].rule, Math.sign(Math.round(b.x - a.x)), Math.sign(Math.round(b.y - a.y))];
  };
  assert.deepEqual(
    [motion(6, "ys"), motion(2, "xs"), motion(9, "xs"), motion(10, "xs")],
    [
      ["push", -1, -1],
      ["pop", 0, -1],
      ["drop", -1, 0],
      ["reverse", -1, 1],
    ],
  );
});

test("a recording gives the same timeline and histories as Python", async () => {
  const others = ["greedy", "predict"].map((view) => ({ digits: "876543291", k: "7", view }));
  const puzzles = [...SHORT, ...LONG, ...others];
  const recorded = python("runs", ...puzzles).map((run) => runOfScenes(run, "own", null));
  for (const [i, { timeline, histories }] of python("outlines", ...puzzles).entries()) {
    assert.ok(timeline.length > 3);
    for (const point of timeline) assert.deepEqual(recorded[i].timeline[point.frame], point);
    for (const [position, history] of histories.entries())
      assert.deepEqual(await recorded[i].history(position), history);
  }
});
