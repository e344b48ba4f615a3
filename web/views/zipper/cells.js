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

/** With more threads than this, no single one can be traced. */
const FEW = 3;

/**
 * A thread from a cell of xs up to its bar. They cross, because xs is the hill backwards. A long
 * stack shows those of its head, of its last cell and of what `drop k` takes. The others show only
 * while their element is followed. Each moves with its cell, while that is in the upper row.
 * @param {Shape[]} cells @param {Layout} layout @param {Motion} motion
 * @returns {Shape[]}
 */
export function threads(cells, { scene, columns, track, threadsTop }, { inXs, drops }) {
  const { shows, edge, pitch, pinned } = columns;
  /** @param {number} along */
  const onTrack = (along) => {
    const { x, inView } = track.at(Math.min(along, 0));
    return { x: x + track.w / 2, y: track.top, inView: inView * clamp(1 - 4 * along, 0, 1) };
  };
  const tied = cells.filter(({ position = 0, along = 0 }) => along <= 0 && shows(position));
  const last = tied.find(({ inView }) => inView)?.index;
  const [isLong, taken] = [scene.lengths[0] > FEW, drops?.count ?? 0];
  /** @param {number} index */
  function opacityOf(index) {
    if (!isLong || index === 0 || index === taken - 1 || (index < taken && taken <= FEW)) return 1;
    return index === last ? 0.45 : 0;
  }
  const drawn = tied.filter(({ index = 0 }) => opacityOf(index));
  return tied.map((cell) => {
    const { position = 0, index = 0, along = 0, look, during, exit } = cell;
    const [opacity, rank] = [opacityOf(index), drawn.indexOf(cell)];
    return {
      key: position === pinned ? `pinned thread ${position}` : `thread ${position}`,
      kind: "thread",
      role: "thread",
      look: look.replace("cell", isLong && !index ? "thick behind" : "behind"),
      ...onTrack(along),
      endX: edge(position) + pitch / 2,
      h: threadsTop - track.top,
      level: rank < 0 ? 0.5 : 0.3 + (0.55 * (rank + 0.5)) / drawn.length, // So that each can be traced.
      opacity,
      position,
      along,
      track: onTrack,
      during: inXs(index).thread ?? during,
      enter: along ? {} : { along: 1, opacity },
      exit: exit?.along === undefined ? {} : { along: exit.along, opacity },
    };
  });
}
