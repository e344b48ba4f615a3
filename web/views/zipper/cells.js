// The cells of the two lists, and their threads.

import { cell } from "../../picture/bars.js";
import { clamp } from "../../picture/shapes.js";
import { distance } from "./motions.js";

/** @import { Shape } from "../../picture/types.js" */
/** @import { Piece } from "../../words/values.js" */
/** @import { Layout } from "./layout.js" */
/** @import { Fate, Motion } from "./motions.js" */

/** @param {Layout} layout @param {Motion} motion @returns {Shape[]} */
export function cells(layout, { leaving, inXs, inYs }) {
  const { scene, track } = layout;
  const { count, w, h, size } = track;
  /** @param {Piece} piece @param {number} index @param {number} along @param {Fate} fate @returns {Shape} */
  const placed = ([position, label], index, along, fate) => ({
    ...cell(`cell ${position}`, label, { ...track.at(along), w, h }, fate.look, size),
    ...{ position, index, along, track: track.at },
    ...fate.cell,
  });
  // Cells past the end of a row are unseen. They are there to slide in.
  const unseen = leaving > distance(leaving, layout) ? 0 : Math.min(leaving, count);
  const xs = scene.xs.slice(0, count + unseen).map((piece, i) => placed(piece, i, -i, inXs(i)));
  const ys = scene.ys.slice(0, count + 1).map((piece, i) => placed(piece, i, i + 1, inYs(i)));
  return [...xs.reverse(), ...ys];
}

/**
 * A thread from each cell of xs up to its bar. They cross, because xs is the hill backwards.
 * Each moves with its cell, and shows only while that is in the upper row.
 * @param {Shape[]} cells @param {Layout} layout @param {Motion} motion
 * @returns {Shape[]}
 */
export function threads(cells, { columns, track, threadsTop }, { inXs }) {
  const { shows, edge, pitch, pinned } = columns;
  /** @param {number} along */
  const onTrack = (along) => {
    const { x, inView } = track.at(Math.min(along, 0));
    return { x: x + track.w / 2, y: track.top, inView: inView * clamp(1 - 4 * along, 0, 1) };
  };
  const tied = cells.filter(({ position = 0, along = 0 }) => along <= 0 && shows(position));
  return tied.map(({ position = 0, index = 0, along = 0, look, during, exit }, i) => {
    return {
      key: position === pinned ? `pinned thread ${position}` : `thread ${position}`,
      kind: "thread",
      role: "thread",
      look: look.replace("cell", "behind"),
      ...onTrack(along),
      endX: edge(position) + pitch / 2,
      h: threadsTop - track.top,
      level: 0.1 + (0.8 * (i + 0.5)) / tied.length, // Each has its own, so that it can be traced.
      position,
      along,
      track: onTrack,
      during: inXs(index).thread ?? during,
      enter: along ? {} : { along: 1, opacity: 1 },
      exit: exit?.along === undefined ? {} : { along: exit.along, opacity: 1 },
    };
  });
}
