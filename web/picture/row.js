// The row of bars with a cursor in it: `reverse xs`, then `ys`. A long one shows a window.

import { say } from "../generated/words/picture.js";
import { ADVANCE, clip, span } from "./draw.js";
import { box, clamp, line, path, text } from "./shapes.js";

/** @import { RowScene, Summary } from "../generated/scenes.js" */
/** @import { Shape } from "./types.js" */

const MARGIN = 2; // Bars drawn unseen past each end of the window, so that they can slide in.

/** @typedef {ReturnType<typeof placeRow>} Row */
/** @typedef {{left: number, right: number, top: number, base: number}} Area */

/** @param {Summary} summary @param {number} pitch */
export const labelSize = (summary, pitch) =>
  clamp(Math.min(pitch * 0.72, (pitch - 5) / (summary.widest * ADVANCE)), 12, 23);

/**
 * Where every bar goes. A place in the row counts from its left end, in sight or not.
 * @param {RowScene} scene @param {Summary} summary @param {Area} area
 */
export function placeRow(scene, summary, area) {
  const [depth, rest] = scene.lengths;
  const room = area.right - area.left;
  const opening = room < 400 ? 16 : 26;
  const least = Math.max(room < 400 ? 18 : 24, Math.min(summary.widest, 7) * 7 + 6);
  const windowed = summary.n * least + opening > room;
  const slots = windowed ? clamp(Math.floor((room - opening) / (least + 4)), 2, 40) : summary.n;
  const pitch = Math.min((room - opening) / slots, Math.max(76, Math.min(summary.widest, 10) * 12));
  const done = scene.rule === "done";
  const gap = done ? 0 : opening;
  const spare = room - gap - pitch * (done ? Math.min(rest, slots) : slots);
  const left = area.left + spare / 2;
  const first = depth - Math.min(depth, Math.max(Math.floor(slots / 2), slots - rest));
  const end = Math.min(first + slots, depth + rest);
  const width = pitch * 0.84;
  const x = (/** @type {number} */ place) =>
    left + (place - first) * pitch + (place >= depth ? gap : 0) + (pitch - width) / 2;
  const places = [
    ...scene.xs.map((piece, i) => ({ piece, place: depth - 1 - i })).reverse(),
    ...scene.ys.map((piece, i) => ({ piece, place: depth + i })),
  ];
  const bars = places.map(({ piece, place }) => {
    const h = 12 + piece[2] * (area.base - area.top - 12);
    const near = place >= first - MARGIN && place < end + MARGIN;
    return {
      piece,
      place,
      x: x(place),
      y: area.base - h,
      h,
      near,
      seen: place >= first && place < end,
    };
  });
  const cursor = left + (depth - first) * pitch + gap / 2;
  const size = labelSize(summary, pitch);
  return {
    ...area,
    depth,
    rest,
    first,
    end,
    pitch,
    width,
    size,
    windowed,
    slots,
    origin: left,
    x,
    bars,
    cursor,
  };
}

/** @param {Pick<Row, "bars" | "width" | "size" | "pitch">} row @param {(place: number) => string} look @returns {Shape[]} */
export const bars = (row, look) =>
  row.bars
    .filter(({ near }) => near)
    .map(({ piece: [id, label], place, x, y, h, seen }) => ({
      key: `element ${id}`,
      kind: "piece",
      look: look(place),
      x,
      y,
      w: row.width,
      h,
      text: clip(label, row.size, row.pitch - 2),
      size: row.size,
      drop: h + 19,
      opacity: seen ? 1 : 0,
    }));

/**
 * The hillside behind the left part. It runs over the bars' outer corners, so it cuts none.
 * @param {Pick<Row, "bars" | "width" | "pitch" | "depth" | "base">} row @param {Summary} summary @returns {Shape[]}
 */
export function hillside(row, { smallest }) {
  const left = row.bars.filter(({ seen, place }) => seen && place < row.depth);
  const corner = smallest ? 0 : row.width;
  return left.slice(1).map((bar, i) => {
    const [x, y] = [left[i].x + corner, left[i].y];
    const slope = line(`slope ${bar.piece[0]}`, x, y, row.pitch, bar.y - y, "stacked");
    return { ...slope, kind: "slope", drop: row.base - y };
  });
}

/**
 * The height of the head, ruled across to the element that it is compared with.
 * @param {Row} row @param {string} look
 */
export function level(row, look) {
  const head = row.bars.find(({ place }) => place === row.depth - 1);
  if (!head || !row.rest) return [];
  const from = head.x + row.width;
  return [
    line("level", from, head.y, row.x(row.depth) + row.width + 3 - from, 0, `${look} dashed`),
  ];
}

/** The cursor, with the comparison beneath it. @param {Row} row @param {string | null} sign */
export function cursor(row, sign, /** @type {string} */ look) {
  const top = row.top - 12; // Beneath the pointer's name, which may reach across it.
  return [
    line("cursor", row.cursor, top, 0, row.base - top, "dashed"),
    ...(sign
      ? [
          text(
            `sign ${row.depth}`,
            sign,
            row.cursor,
            row.base + 19 + row.size * 0.33,
            `${look} mono bold`,
            row.size,
          ),
        ]
      : []),
  ];
}

/**
 * A name above the row, with an arrow down to a bar.
 * @param {Pick<Row, "bars" | "width" | "top" | "left" | "cursor">} row
 * @param {number} place @param {string} name
 */
export function pointer(row, place, name, look = "pop") {
  const bar = row.bars.find((candidate) => candidate.place === place);
  if (!bar) return [];
  const x = bar.x + row.width / 2;
  const [y, half] = [row.top - 19, span(name) * 3.6];
  const tip = Math.max(bar.y - 5, y + 10);
  // The name keeps clear of the cursor where there is room.
  const nameX = Math.max(row.left + half - 6, Math.min(x, row.cursor - half - 4));
  return [
    text(`name ${bar.piece[0]}`, name, nameX, y, `${look} bold`),
    line(`shaft ${bar.piece[0]}`, x, y + 5, 0, tip - y - 5, look),
    path(`tip ${bar.piece[0]}`, "M-4-5L0 0l4-5", x, tip, look),
  ];
}

/** What is out of sight, and a strip that finds the window in the whole. @param {Row} row */
export function overview(row, /** @type {number} */ y) {
  if (row.end - row.first === row.depth + row.rest) return [];
  const total = Math.max(1, row.depth + row.rest);
  const room = row.right - row.left;
  const at = (/** @type {number} */ place) => (room * place) / total;
  const width = Math.max(6, at(row.end - row.first));
  const after = total - row.end;
  return [
    box("whole", row.left, y, room, 4, "faint"),
    box("whole left", row.left, y, at(row.depth), 4, "stacked"),
    box("window", row.left + Math.min(at(row.first), room - width), y - 3, width, 10, "ink hollow"),
    text(
      "before",
      row.first ? say.before({ count: row.first }) : "",
      row.left,
      y + 20,
      "start",
      12,
    ),
    text("after", after > 0 ? say.after({ count: after }) : "", row.right, y + 20, "end", 12),
  ];
}
