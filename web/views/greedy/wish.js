// gstep, k times: a row for each list, with the element that its best drop removes struck out.

import { cell, DROPPED } from "../../picture/bars.js";
import { placeColumns } from "../../picture/columns.js";
import { path, text } from "../../picture/shapes.js";

/** @import { GreedyScene, GreedySummary } from "../../generated/scenes.js" */
/** @import { Shape, Size } from "../../picture/types.js" */

const POWERS = ["", "", "²", "³", "⁴", "⁵", "⁶"];

/** Whether the rows of a run fit one picture. @param {GreedySummary} summary */
export const fitsWish = ({ n, k }) => k > 0 && k < POWERS.length && n <= 12;

/** @param {GreedyScene} scene The last one. @param {GreedySummary} summary @param {Size} size @returns {Shape[]} */
export function wish({ ys, dropped }, summary, { width, height }) {
  const step = Math.min(56, (height - 20) / (summary.k + 1));
  const [h, top] = [step * 0.72, (height - step * (summary.k + 0.72)) / 2];
  const left = Math.max(92, width / 2 - 150);
  const columns = placeColumns(
    summary,
    { left, right: Math.min(width - 8, left + 460), top: 0, base: 200 },
    0,
  );
  const size = Math.min(columns.size, Math.max(11, h * 0.62));
  return [...Array(summary.k + 1).keys()].flatMap((round) => {
    const [y, x] = [top + round * step, columns.origin - 8];
    const row = [...ys, ...dropped.slice(round)].sort(([a], [b]) => a - b);
    const name = round ? `gstep${POWERS[round]} xs` : "xs";
    const cells = row.slice(0, columns.count).map((piece, place) => {
      const look = piece === dropped[round] ? DROPPED : round === summary.k ? "result" : "waiting";
      const at = { x: columns.bar([place, "", 0]).x, y, w: columns.width, h };
      return cell(`wish ${round} ${piece[0]}`, piece[1], at, look, size);
    });
    const down = path(`then ${round}`, `M0 0v${step - h}m-3-4l3 4 3-4`, x - 8, y + h, "waiting");
    return [
      text(`list ${round}`, name, x, y + h / 2 + 5, "end mono ink", 14, x - 4),
      ...(round < summary.k ? [down] : []),
      ...cells,
    ];
  });
}
