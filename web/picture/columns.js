// Where the bars stand. Each element of the input has a column, and keeps it for the whole run.

import { ADVANCE, span } from "./measure.js";
import { clamp } from "./shapes.js";

/** @import { Summary } from "../generated/scenes.js" */
/** @import { Piece } from "../words/values.js" */

/** Scenes hold the dropped elements for a few more columns than this. */
const MAX_COLUMNS = 40;
const LOWEST_BAR = 8;

/** @typedef {{left: number, right: number, top: number, base: number}} Area */
/** @typedef {ReturnType<typeof columnsOf>} Columns */

/** How many monospace characters wide the longest label is. @param {Summary} summary */
export const labelSpan = ({ widest, result }) =>
  span(result.slice(0, 200)) > [...result.slice(0, 200)].length ? 2 * widest : widest;

/** @param {Summary} summary @param {number} pitch */
export const labelSize = (summary, pitch, largest = 23) =>
  clamp(Math.min(pitch * 0.72, (pitch - 6) / (labelSpan(summary) * ADVANCE)), 12, largest);

/** The least and the greatest pitch that suit the labels. @param {Summary} summary */
export const pitchRange = (summary) => [
  Math.max(19, Math.min(labelSpan(summary), 7) * 7.4 + 8),
  Math.max(76, Math.min(labelSpan(summary), 10) * 12),
];

/**
 * @param {Summary} summary @param {Area} area
 * @param {{count: number, pitch: number, start: number, pinned: number | null}} window So many
 *   columns, from the position `start`. A pinned element takes the first, and a break the second.
 */
export function columnsOf(summary, area, { count, pitch, start, pinned }) {
  const width = pitch * 0.84;
  const origin = (area.left + area.right - pitch * count) / 2;
  const [first, end] = [pinned === null ? start : start + 2, start + count];

  /** The left edge of a column. @param {number} position */
  const edge = (position) => origin + (position === pinned ? 0 : position - start) * pitch;
  /** @param {Piece} piece */
  const bar = ([position, , height]) => {
    const h = LOWEST_BAR + height * (area.base - area.top - LOWEST_BAR);
    return { x: edge(position) + (pitch - width) / 2, y: area.base - h, w: width, h };
  };
  /** @param {number} position */
  const shows = (position) => position === pinned || (position >= first && position < end);
  const size = labelSize(summary, pitch, area.base - area.top < 100 ? 18 : 22);
  return {
    ...area,
    count,
    pitch,
    width,
    size,
    origin,
    start,
    first,
    end,
    pinned,
    edge,
    bar,
    shows,
  };
}

/**
 * All the columns if they fit, or else a window around the cursor. If the element before the
 * cursor would be outside that window, it is *pinned* in sight.
 * @param {Summary} summary @param {Area} area
 * @param {number} cursor The position of the first unread element.
 * @param {number} [before] The position of the last element that is kept before the cursor.
 */
export function placeColumns(summary, area, cursor, before) {
  const { n } = summary;
  const room = area.right - area.left;
  const [least, most] = pitchRange(summary);
  const fitting = n * least <= room ? n : Math.max(4, Math.floor(room / (least + 4)));
  const count = Math.min(n, fitting, MAX_COLUMNS);
  const start = clamp(cursor - clamp(Math.ceil(count * 0.6), 2, count - 1), 0, n - count);
  const pinned = before !== undefined && before < start ? before : null;
  return columnsOf(summary, area, { count, pitch: Math.min(room / count, most), start, pinned });
}
