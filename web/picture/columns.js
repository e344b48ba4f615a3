// Where the bars stand. Each element of the input has a column, and keeps it for the whole run.

import { ADVANCE, span } from "./measure.js";
import { clamp } from "./shapes.js";

/** @import { Summary } from "../generated/scenes.js" */
/** @import { Piece } from "../words/values.js" */

/** Scenes hold the dropped elements for a few more columns than this. */
const MAX_COLUMNS = 40;
const LOWEST_BAR = 8;
/** The part of its column that a bar fills. */
export const FILLED = 0.84;
const LABEL_MARGIN = 2;
/** A label is shortened rather than written smaller than this. */
const LEAST_SIZE = 10;
/** A label wider than this is whole only where that costs no columns. */
export const MAX_SPAN = 16;

/** @typedef {{left: number, right: number, top: number, base: number}} Area */
/** @typedef {ReturnType<typeof columnsOf>} Columns */

/** @type {WeakMap<Summary, number>} */
const spans = new WeakMap();

/**
 * How many monospace characters wide the widest label is. Older recordings count a Chinese character
 * as one, so the result's labels are measured too.
 * @param {Summary} summary
 */
export function labelSpan(summary) {
  const { widest, result, kind } = summary;
  const labels = () => result.slice(0, 200).split(kind === "letters" ? "" : /[[\]"]|, /);
  const measured = () => (kind === "digits" ? 1 : Math.max(widest, ...labels().map(span)));
  if (!spans.has(summary)) spans.set(summary, measured());
  return spans.get(summary) ?? widest;
}

/** The largest font in which every label fits a cell of this width. @param {Summary} summary @param {number} width */
export const labelSize = (summary, width, largest = 23) =>
  clamp(
    Math.min(width - 2 * LABEL_MARGIN, width * 0.88) / (labelSpan(summary) * ADVANCE),
    LEAST_SIZE,
    largest,
  );

/** The least and the greatest pitch that suit the labels. @param {Summary} summary */
export function pitchRange(summary) {
  const pitch = (/** @type {number} */ characters, /** @type {number} */ size) =>
    (characters * size * ADVANCE + 2 * LABEL_MARGIN) / FILLED;
  const widest = labelSpan(summary);
  return [Math.max(19, pitch(Math.min(widest, MAX_SPAN), 12)), Math.max(76, pitch(widest, 18))];
}

/**
 * @param {Summary} summary @param {Area} area
 * @param {{count: number, pitch: number, start: number, pinned: number | null}} window So many
 *   columns, from the position `start`. A pinned element takes the first, and a break the second.
 */
export function columnsOf(summary, area, { count, pitch, start, pinned }) {
  const width = pitch * FILLED;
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
  const largest = Math.min(pitch * 0.72, area.base - area.top < 100 ? 18 : 22);
  const size = labelSize(summary, width, largest);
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
  const fitting = n * least <= room ? n : Math.max(3, Math.floor(room / (least + 4)));
  const count = Math.min(n, fitting, MAX_COLUMNS);
  const start = clamp(cursor - clamp(Math.ceil(count * 0.6), 2, count - 1), 0, n - count);
  const pinned = before !== undefined && before < start ? before : null;
  return columnsOf(summary, area, { count, pitch: Math.min(room / count, most), start, pinned });
}
