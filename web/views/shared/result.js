import { say } from "../../generated/words/picture.js";
import { ADVANCE, span } from "../../picture/measure.js";
import { clamp, text } from "../../picture/shapes.js";
import { brief, inOrder } from "../../words/values.js";

/** @import { Summary } from "../../generated/scenes.js" */

/**
 * The result, as large as its room allows.
 * @param {Summary} summary @param {{left: number, right: number, top: number, bottom: number}} room
 */
export function largeResult(summary, { left, right, top, bottom }) {
  const [x, y, width] = [(left + right) / 2, (top + bottom) / 2, right - left];
  if (summary.k === summary.n)
    return [text("result", say.empty(), x, y + 8, "result bold", 24, width)];
  const least = summary.result.startsWith("[") ? 13 : 24; // Better small than cut inside a word.
  const start = summary.result.slice(0, 200);
  const each = least * ADVANCE * (span(start) / start.length);
  const shown = brief(summary.result, Math.max(12, Math.floor(width / each)));
  const size = clamp(width / (span(shown) * ADVANCE), 1, (bottom - top) * 0.72);
  return [text("result", inOrder(shown, summary), x, y + size * 0.36, "result mono bold", size)];
}
