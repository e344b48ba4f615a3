import assert from "node:assert/strict";
import { test } from "node:test";
import { codeAloud } from "../../../web/views/code/speech.js";

const CASES = {
  "expected ':'": "expected ' colon '",
  "Look at “s[-1] <= d”: is it right?":
    "Look at “s bracket minus 1 close bracket is at most d”: is it right?",
  "xs[:i] is a built-in slice.": "xs bracket colon i close bracket is a built-in slice.",
  'Input: solve(12, "112").': 'Input: solve(12, "1 1 2").',
  "k -= 1, n-1, a != b": "k minus equals 1, n minus 1, a is not equal to b",
};

for (const [text, spoken] of Object.entries(CASES))
  test(`${text} is spoken with its signs as words`, () => assert.equal(codeAloud(text), spoken));
