// The top line of a picture: k counting down, and for a long input a map of the whole.

import { say } from "../../generated/words/picture.js";
import { box, text, widthOf, withRole } from "../../picture/shapes.js";

/** @import { Summary } from "../../generated/scenes.js" */
/** @import { Columns } from "../../picture/columns.js" */
/** @import { Shape } from "../../picture/types.js" */

const [Y, DOT, PITCH] = [22, 10, 14];
/** The top right corner is kept free, for the play button of `picture-only`. */
const CORNER = 26;

/** k, with a dot for each drop, or a gauge if there are many. @param {number} k @param {number} all At the start. @param {number} left @param {number} right @returns {Shape[]} */
export function countdown(k, all, left, right) {
  /** @param {number} value */
  const label = (value) =>
    text("k", say.k({ k: value }), left, Y, "start ink bold", 17, right - left);
  const x = left + widthOf(label(all)) + 6;
  if (all * PITCH > Math.min(right - x, 280)) {
    const w = Math.min(right - x, 120);
    const gauge = [
      box("drops", x, Y - 9, w, 6, "faint"),
      box("drops left", x, Y - 9, (w * k) / all, 6, "pop"),
    ];
    return [...withRole("k", label(k)), ...(w > 20 ? withRole("gauge", ...gauge) : [])];
  }
  const dots = Array.from({ length: all }, (_, i) => ({
    ...box(`dot ${i}`, x + i * PITCH, Y - 11, DOT, DOT, i < k ? "pop" : "waiting hollow"),
    radius: DOT / 2,
    index: i,
  }));
  const note = text("to drop", say.toDrop({ k }), x + all * PITCH + 4, Y - 1, "start", 12.5);
  const fits = note.x + widthOf(note) < right;
  return [
    ...withRole("k", label(k)),
    ...withRole("dot", ...dots),
    ...(fits ? withRole("gauge", note) : []),
  ];
}

/** Where the columns on screen are in the whole input. @param {Columns} columns @param {number} n @param {number} cursor @param {number} left @param {number} right */
function map({ count, start, first, end }, n, cursor, left, right) {
  const at = (/** @type {number} */ position) => ((right - left) * position) / n;
  const w = Math.max(6, at(count));
  return [
    box("whole", left, Y + 1, right - left, 4, "faint"),
    box("read", left, Y + 1, at(cursor), 4, "stacked"),
    box("window", Math.min(left + at(start), right - w), Y - 1, w, 8, "ink hollow"),
    text(
      "range",
      say.window({ first: first + 1, last: end, n }),
      right,
      Y - 6,
      "end",
      12,
      right - left,
    ),
  ];
}

/** @param {number} k @param {Summary} summary @param {Columns} columns @param {number} cursor */
export function header(k, summary, columns, cursor, left = columns.left) {
  const right = columns.right - CORNER;
  if (columns.count === summary.n) return countdown(k, summary.k, left, right);
  const middle = left + Math.min(290, (right - left) * 0.42);
  return [
    ...countdown(k, summary.k, left, middle - 10),
    ...map(columns, summary.n, cursor, middle, right),
  ];
}
