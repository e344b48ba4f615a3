// The input as bars. Beneath it, what remains closes up.

import { say } from "../../generated/words/puzzle.js";
import { bar, cell, DROPPED } from "../../picture/bars.js";
import { keptWithin, line, text } from "../../picture/shapes.js";
import { buttonColumns, underButtons } from "../shared/crossing.js";

/** @import { PuzzleScene, PuzzleSummary } from "../../generated/scenes.js" */
/** @import { Shape, Size } from "../../picture/types.js" */

/** @param {PuzzleScene} scene @param {PuzzleSummary} summary @param {Size} size @returns {Shape[]} */
export function picture({ rule, ys, differs }, summary, { width, height }) {
  const columns = buttonColumns(summary, width, { top: 22, base: height - 126 });
  const { size, pitch, edge, left, right } = columns;
  const y = height - 62;
  const x = (/** @type {number} */ place) =>
    edge(place + (summary.n - ys.length) / 2) + pitch * 0.08;
  const look = (/** @type {number} */ place) =>
    rule === "done" ? "result" : place === differs ? "pop" : "stacked";
  /** @param {number} place */
  const beaten = (place) =>
    keptWithin(
      text("beaten", say.beatenHere(), x(place) + columns.width / 2, y + 51, "pop bold"),
      left,
      right,
    );
  return [
    underButtons(columns),
    ...summary.input.map((piece) =>
      bar(
        piece,
        columns.bar(piece),
        summary.crossed.includes(piece[0]) ? DROPPED : "stacked",
        size,
      ),
    ),
    line("divider", 16, y - 26, width - 32, 0, "faint"),
    text("remains", say.remains(), width / 2, y - 8, ""),
    ...ys.map(([position, label], place) =>
      cell(
        `kept ${position}`,
        label,
        { x: x(place), y, w: columns.width, h: 34 },
        look(place),
        size,
      ),
    ),
    ...(differs === null ? [] : [beaten(differs)]),
  ];
}
