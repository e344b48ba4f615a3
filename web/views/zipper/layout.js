// Where everything in the zipper's picture goes. Each element of the input has a column, in which it
// waits, and beneath which it is crossed out. The stack packs to the left. A long input shows a window.

import { labelSize } from "../../picture/row.js";
import { clamp } from "../../picture/shapes.js";

/** @import { RowScene, Summary } from "../../generated/scenes.js" */
/** @import { Size } from "../../picture/types.js" */
/** @import { Piece } from "../../words/values.js" */

const MARGIN = 2; // Elements drawn unseen past each end of the window, so that they can slide in.

/** @typedef {ReturnType<typeof arrange>} Layout */

/** @param {RowScene} scene @param {Summary} summary @param {Size} size */
export function arrange(scene, summary, { width: whole, height }) {
  const { n, widest } = summary;
  const [depth, rest] = scene.lengths;
  const done = scene.rule === "done";
  const pad = whole < 480 ? 12 : 24;
  const [room, opening] = [whole - 2 * pad, whole < 480 ? 20 : 32];
  const least = Math.max(whole < 480 ? 18 : 24, Math.min(widest, 7) * 7.4 + 6);
  const slots =
    n * least + opening > room ? clamp(Math.floor((room - opening) / (least + 4)), 2, 40) : n;
  const pitch = Math.min((room - opening) / slots, Math.max(76, Math.min(widest, 10) * 12));
  const width = pitch * 0.84;
  const left = pad + (room - opening - pitch * slots) / 2 + (pitch - width) / 2;

  const cursor = done ? 0 : n - rest;
  const first = clamp(cursor - Math.ceil(slots / 2), 0, n - slots);
  const buried = Math.max(0, depth - (cursor - first));
  const column = (/** @type {number} */ position) => left + opening + (position - first) * pitch;
  const packed = (/** @type {number} */ place) => left + (place - buried) * pitch;

  const strip = { top: height - (height < 340 ? 48 : 58), h: height < 340 ? 26 : 34 };
  const [top, base] = [72, strip.top - (height < 340 ? 64 : 72)];
  /** @param {Piece} piece @param {number} place @param {number} x @param {number} slot */
  const bar = (piece, place, x, slot) => {
    const h = 10 + piece[2] * (base - top - 10);
    const [seen, near] = [0, MARGIN].map((by) => slot >= -by && slot < slots + by);
    return { piece, place, x, y: base - h, h, seen, near };
  };
  const bars = [
    ...scene.xs
      .map((piece, i) => bar(piece, depth - 1 - i, packed(depth - 1 - i), depth - 1 - i - buried))
      .reverse(),
    ...scene.ys.map((piece, i) =>
      done
        ? bar(piece, i, packed(i), i)
        : bar(piece, depth + i, column(piece[0]), piece[0] - first),
    ),
  ];
  const size = labelSize(summary, pitch);
  return {
    n,
    depth,
    rest,
    done,
    cursor,
    first,
    slots,
    buried,
    column,
    packed,
    bars,
    left,
    right: whole - pad,
    pad,
    pitch,
    width,
    size,
    top,
    base,
    strip,
  };
}
