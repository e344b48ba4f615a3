import assert from "node:assert/strict";
import { test } from "node:test";
import { merge } from "../../../web/practice/merge.js";

const saved = (fields) => ({ version: 1, exercise: "x", best: 0, done: false, ...fields });
const merged = (mine, theirs) => merge({}, saved(mine), saved(theirs));

test("two tabs keep all the lesson's answers, and the first try that was stored", () => {
  const { answers } = merged(
    { answers: { a: "1", b: "1", c: "0", d: "01" } },
    { answers: { b: "0", c: "1", d: "0", e: "0" } },
  );
  assert.deepEqual(answers, { a: "1", b: "01", c: "1", d: "01", e: "0" });
});

test("starting the lesson again clears the other tab's answers", () => {
  const [old, fresh] = [{ answers: { a: "1" } }, { answers: {}, attempt: 1 }];
  assert.deepEqual([merged(old, fresh).answers, merged(fresh, old).answers], [{}, {}]);
});

test("answers stay with their own puzzle", () => {
  const first = { tries: "101", seed: "learner a 0" };
  for (const other of [
    { tries: "0000", seed: "learner b 0" },
    { tries: "0", seed: "learner a 1", attempt: 1 },
  ])
    for (const { tries, seed } of [merged(first, other), merged(other, first)])
      assert.deepEqual([tries, seed], [other.tries, other.seed]);
});
