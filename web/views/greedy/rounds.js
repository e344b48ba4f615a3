// Beneath the bars, a line for each round: the elements that it walked over, with the repeats marked.

import { say } from "../../generated/words/greedy.js";
import { clip } from "../../picture/draw.js";
import { text } from "../../picture/shapes.js";

/** @import { GreedyScene } from "../../generated/scenes.js" */
/** @import { Row } from "../../picture/row.js" */
/** @import { Shape } from "../../picture/types.js" */
/** @import { Piece } from "../../words/values.js" */

/**
 * The row as each of the rounds that are shown found it. Places out of sight stay empty.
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
 * @param {GreedyScene} scene @param {Row} row
 * @param {{top: number, step: number, most: number, left: number, roomy: boolean}} area
 * @returns {Shape[]}
 */
export function rounds(scene, row, { top, step, most, left, roomy }) {
  const { walks } = scene;
  const finished = scene.rule === "done" ? walks.length : walks.length - 1;
  const [found, hidden] = [rows(scene, finished), Math.max(0, walks.length - most)];
  const [w, h, size] = [row.width, step - 3, Math.max(12, Math.min(row.size, step * 0.58))];
  return walks.flatMap(([round, steps, repeats], i) => {
    if (i < hidden) return [];
    const y = top + (i - hidden) * step;
    /** @param {number} place @returns {Shape} */
    const tile = (place) => {
      const [id, label] = found[i][place] ?? [-1, ""];
      const gone = i < finished && place === steps - 1;
      const look = gone ? "pop gone" : place < repeats ? "drop tile" : "stacked tint";
      const x = row.origin + (place - row.first) * row.pitch + (row.pitch - w) / 2;
      const face = { text: clip(label, size, w), size, drop: h / 2, strike: +gone };
      return {
        key: gone ? `element ${id}` : `step ${round} ${place}`,
        kind: "piece",
        look,
        x,
        y,
        w,
        h,
        ...face,
      };
    };
    const shown = Math.max(0, Math.min(steps - row.first, row.slots));
    return [
      text(
        `round ${round}`,
        roomy ? say.round({ round }) : `${round}`,
        left,
        y + h / 2 + 4,
        "start",
        12.5,
      ),
      ...Array.from({ length: shown }, (_, j) => tile(row.first + j)),
    ];
  });
}
