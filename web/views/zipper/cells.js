// The cells of the two lists, how they move in each of the four steps, and their threads.

import { cell } from "../../picture/bars.js";
import { clamp } from "../../picture/shapes.js";
import { timeOf } from "../../picture/tween.js";

/** @import { RowScene, Summary } from "../../generated/scenes.js" */
/** @import { Columns } from "../../picture/columns.js" */
/** @import { Shape } from "../../picture/types.js" */
/** @import { Piece } from "../../words/values.js" */
/** @import { Track } from "./track.js" */

/** In a pop the head leaves first, and then the rest close up. @type {Record<string, [number, number]>} */
export const POP = { leave: [0, 0.55], close: [0.5, 0.86] };

/** The look of the element at an index of xs. @param {number} i @param {RowScene} scene @param {string} rule */
export const lookInXs = (i, { k }, rule) =>
  i < ({ pop: 1, drop: k }[rule] ?? 0) ? rule : "stacked";

/**
 * How many places a `drop` or a `reverse` of so many cells moves them. A long move skips the cells
 * that are out of sight both before and after it.
 * @param {number} cells @param {Track} track
 */
export const distance = (cells, { count }) => Math.min(cells, 2 * count);

/** When the cell at an index of xs leaves the front, in a move of this distance. @param {number} i @param {number} moved */
export const leavesAt = (i, moved) => timeOf(Math.min(1, (i + 0.5) / moved));

/** @param {RowScene} scene @param {Summary} summary @param {Track} track @param {string} rule @returns {Shape[]} */
export function cells(scene, summary, track, rule) {
  const { count, w, h, size } = track;
  /** @param {Piece} piece @param {number} along @param {string} look @returns {Shape} */
  const placed = ([position, label], along, look) => ({
    ...cell(`cell ${position}`, label, { ...track.at(along), w, h }, look, size),
    position,
    along,
    track: track.at,
  });
  const leaving = { drop: scene.k, reverse: scene.lengths[0], done: summary.n }[rule] ?? 1;
  const moved = distance(leaving, track);
  // Cells past the end of a row are unseen. They are there to slide in.
  const unseen = leaving > moved ? 0 : Math.min(moved, count);

  const xs = scene.xs.slice(0, count + unseen).map((piece, i) => {
    const look = lookInXs(i, scene, rule);
    const shape = placed(piece, -i, look);
    const exit = { along: moved - i, opacity: 1 };
    if (rule === "reverse")
      return { ...shape, exit, becomes: { look: "result cell", at: leavesAt(i, moved) } };
    if (look === "drop")
      return { ...shape, exit: { ...exit, track: track.offTheFront, strike: 1 } };
    if (look === "pop")
      return { ...shape, during: POP.leave, exit: { along: undefined, y: shape.y - h, strike: 1 } };
    return rule === "pop" ? { ...shape, during: POP.close } : shape;
  });
  const ys = scene.ys.slice(0, count + 1).map((piece, i) => {
    const shape = placed(piece, i + 1, rule === "done" ? "result" : "waiting");
    if (rule === "done") return { ...shape, enter: { along: i + 1 - moved, opacity: 1 } };
    if (rule === "reverse") return { ...shape, exit: { along: i + 1 + moved, opacity: 1 } };
    const isPushed = rule === "push" && i === 0;
    return isPushed ? { ...shape, becomes: { look: "stacked cell", at: timeOf(0.5) } } : shape;
  });
  return [...xs.reverse(), ...ys];
}

/**
 * A thread from each cell of xs up to its bar. They cross, because xs is the hill backwards.
 * Each moves with its cell, and shows only while that is in the upper row.
 * @param {Shape[]} cells @param {Columns} columns @param {Track} track @param {number} y Of the bars' end.
 * @returns {Shape[]}
 */
export function threads(cells, { shows, edge, pitch, pinned }, track, y) {
  /** @param {number} along */
  const onTrack = (along) => {
    const { x, inView } = track.at(Math.min(along, 0));
    return { x: x + track.w / 2, y: track.top, inView: inView * clamp(1 - 4 * along, 0, 1) };
  };
  const tied = cells.filter(({ position = 0, along = 0 }) => along <= 0 && shows(position));
  return tied.map(({ position = 0, along = 0, look, during, exit }, i) => {
    return {
      key: position === pinned ? `pinned thread ${position}` : `thread ${position}`,
      kind: /** @type {const} */ ("thread"),
      look: look.replace("cell", "behind"),
      ...onTrack(along),
      endX: edge(position) + pitch / 2,
      h: y - track.top,
      level: 0.1 + (0.8 * (i + 0.5)) / tied.length, // Each has its own, so that it can be traced.
      position,
      along,
      track: onTrack,
      during: look.startsWith("pop") ? /** @type {[number, number]} */ ([0, 0.3]) : during,
      enter: along ? {} : { along: 1, opacity: 1 },
      exit: exit?.along === undefined ? {} : { along: exit.along, opacity: 1 },
    };
  });
}
