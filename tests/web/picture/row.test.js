import assert from "node:assert/strict";
import { test } from "node:test";
import { placeRow } from "../../../web/picture/row.js";
import { python } from "../support/python.js";

const [short, long] = python(
  "runs",
  { view: "greedy", digits: "6782334", k: "3" },
  { view: "greedy", digits: `${"9".repeat(70)}${"12345".repeat(12)}`, k: "2" },
);
const AREA = { left: 20, right: 320, top: 40, base: 200 };
const seen = (row) => row.bars.filter((bar) => bar.seen);

test("a short row shows every element, in the order of the input", () => {
  const bars = seen(placeRow(short.scenes[0], short.summary, AREA));
  assert.equal(bars.map(({ piece }) => piece[1]).join(""), "6782334");
});

test("a long row shows a window, inside its area, that holds the cursor", () => {
  for (const scene of long.scenes.slice(0, -1)) {
    const row = placeRow(scene, long.summary, AREA);
    const [first, last] = [seen(row)[0], seen(row).at(-1)];
    assert.ok(first.x >= AREA.left && last.x + row.width <= AREA.right);
    assert.ok(first.x < row.cursor && row.cursor < last.x);
  }
});
