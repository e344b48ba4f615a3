// The two lists lie on one track, which is the number folded at the cursor. It runs along xs from
// its last cell to its head, round a bend, and out along ys. A push moves every cell one place
// along it, and `reverse` moves them all the other way. The places are numbered like this:
//
//      ╭─  0  -1  -2     xs
//      ╰─  1   2   3     ys

import { labelSize, labelSpan, pitchRange } from "../../picture/columns.js";
import { clamp } from "../../picture/shapes.js";

/** @import { Summary } from "../../generated/scenes.js" */

/** @typedef {ReturnType<typeof placeTrack>} Track */

/** How far the bend reaches to the left, in cells. */
const BEND = 0.8;
/** The least room after the first cell, for the name of the step. */
const FOR_STEP = 104;
/** A cell that leaves its row is gone within this distance, before it reaches the row's count. */
const FADE = 16;

/**
 * @param {Summary} summary @param {{left: number, right: number, top: number, hasNotes: boolean}} area
 *   With notes beside the lists, short ones are centred.
 * @param {number} h The height of a cell. @param {number} gap Between the rows.
 */
export function placeTrack(summary, { left, right, top, hasNotes }, h, gap) {
  const [least] = pitchRange(summary);
  const fits = (summary.n + BEND) * (least + 2) <= right - left && summary.n <= 40;
  const forCount = fits ? 0 : 16 + 9.5 * `${summary.n}`.length; // Such as "+1,234", after a row.
  const room = right - left - forCount;
  const count = fits ? summary.n : clamp(Math.floor(room / (least + 6) - BEND), 1, 40);
  const roomy = Math.max(h * 1.25, labelSpan(summary) * 11 + 10);
  const pitch = Math.min(roomy, room / (count + BEND), (right - left - FOR_STEP) / (1 + BEND));
  const w = pitch - clamp(pitch * 0.1, 3, 5);
  const indent = hasNotes ? (room - (count + BEND) * pitch) / 2 : 0;
  const [x0, ysTop, reach] = [
    left + indent + BEND * pitch,
    top + h + gap,
    Math.min(BEND * pitch, 44),
  ];

  /** The top left corner of the cell at a place. @param {number} along */
  function at(along) {
    const out = Math.max(-along, along - 1);
    const inView = clamp(1 - ((out + 1 - count) * pitch) / Math.min(pitch / 2, FADE), 0, 1);
    if (out >= 0) return { x: x0 + out * pitch, y: along > 0 ? ysTop : top, inView };
    const angle = along * Math.PI;
    const y = top + ((ysTop - top) * (1 - Math.cos(angle))) / 2;
    return { x: x0 - BEND * pitch * Math.sin(angle), y, inView: 1 };
  }

  /** `drop k` does not take the bend: its cells go straight off the front. @param {number} along */
  const offTheFront = (along) =>
    along <= 0
      ? at(along)
      : {
          x: x0 - Math.min(along, BEND) * pitch,
          y: top,
          inView: clamp(2 - (2 * along) / BEND, 0, 1),
        };

  const size = labelSize(summary, w, Math.min(23, pitch * 0.72, h * 0.62));
  return {
    at,
    offTheFront,
    count,
    pitch,
    w,
    h,
    size,
    x0,
    top,
    ysTop,
    left,
    right,
    indent,
    hasNotes,
    reach,
  };
}
