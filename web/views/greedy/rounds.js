// Beneath the bars, a line for each round: the elements that it walked over, with the repeats marked.

import { say } from "../../generated/words/greedy.js";
import { cell, DROPPED } from "../../picture/bars.js";
import { text } from "../../picture/shapes.js";

/** @import { GreedyScene } from "../../generated/scenes.js" */
/** @import { Columns } from "../../picture/columns.js" */
/** @import { Shape } from "../../picture/types.js" */
/** @import { Piece } from "../../words/values.js" */

/** A scene holds the walks of this many rounds. See py/dropdigits/scenes/greedy.py. */
export const MAX_ROUNDS = 20;

/**
 * The row as each of the rounds that are shown found it. Places that the scene lacks stay empty.
 * @param {GreedyScene} scene @param {number} finished How many of those rounds have made their drop.
 */
function rows({ xs, ys, lengths: [depth], walks, dropped }, finished) {
  /** @type {Piece[]} */
  let row = Array(depth - xs.length).concat([...xs].reverse(), ys);
  const found = walks.map(() => row);
  for (let i = finished - 1; i >= 0; i--) {
    row = [...row];
    row.length = Math.max(row.length, walks[i][1] - 1);
    row.splice(walks[i][1] - 1, 0, dropped[dropped.length - finished + i]);
    found[i] = row;
  }
  return found;
}

/**
 * Rows that are too low for text have none, so that every round stays in sight.
 * @param {GreedyScene} scene @param {Columns} columns
 * @param {{top: number, step: number, left: number, wide: boolean}} area
 * @returns {Shape[]}
 */
export function rounds(scene, columns, { top, step, left, wide }) {
  const { walks } = scene;
  const finished = scene.rule === "done" ? walks.length : walks.length - 1;
  const found = rows(scene, finished);
  const hasText = step >= 16;
  const [h, size] = [
    step - Math.min(3, step / 5),
    Math.min(Math.max(12, step * 0.58), columns.size),
  ];
  return walks.flatMap(([round, steps, repeats], i) => {
    const y = top + i * step;
    const visits = found[i].slice(0, steps).flatMap(([position, label], place) => {
      if (!columns.shows(position)) return [];
      const isFoot = i < finished && place === steps - 1;
      const look = isFoot ? (hasText ? DROPPED : "pop") : place < repeats ? "waiting" : "stacked";
      const at = { x: columns.bar([position, label, 0]).x, y, w: columns.width, h };
      return cell(`visit ${round} ${position}`, hasText ? label : "", at, look, size);
    });
    if (i % Math.ceil(16 / step)) return visits;
    const name = wide ? say.round({ round }) : `${round}`;
    const baseline = y + (hasText ? h / 2 + 4 : 9);
    return [
      text(`round ${round}`, name, left, baseline, "start", 12, columns.left - left - 3),
      ...visits,
    ];
  });
}
