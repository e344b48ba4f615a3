// The number as bars, and what is marked on it. Every view with bars draws them through here.

import { FILLED } from "./columns.js";
import { clip } from "./measure.js";
import { bracket, keptWithin, line, path, text, withRole } from "./shapes.js";

/** @import { Piece } from "../words/values.js" */
/** @import { Area, Columns } from "./columns.js" */
/** @import { Shape } from "./types.js" */

/** The look of an element that has been dropped: an outline, with its label crossed out. */
export const DROPPED = "dropped";

/** @typedef {{x: number, y: number, w: number, h: number}} Box */

/** @param {Piece} piece @param {Box} at @param {string} look @param {number} size Of its label. @returns {Shape} */
export const bar = ([position, label], at, look, size) => ({
  key: `bar ${position}`,
  role: "bar",
  kind: "piece",
  look,
  ...at,
  text: clip(label, size, at.w / FILLED - 2),
  size,
  labelAt: at.h + 4 + size * 0.6,
  strike: +(look === DROPPED),
});

/** An element of a list. @param {string} key @param {string} label @param {Box} at @param {string} look @param {number} size @returns {Shape} */
export const cell = (key, label, at, look, size) => ({
  key,
  role: "cell",
  kind: "piece",
  look: `${look} cell`,
  ...at,
  text: clip(label, size, at.w - 2),
  size,
  labelAt: at.h / 2,
  strike: +(look === DROPPED),
});

/** @param {Piece[]} pieces @param {(i: number) => string} look @returns {[Piece, string][]} */
export const withLook = (pieces, look) => pieces.map((piece, i) => [piece, look(i)]);

/**
 * The bars in the window, and an unseen one past each end, so that it can slide in.
 * @param {Columns} columns @param {[piece: Piece, look: string][]} elements @returns {Shape[]}
 */
export const bars = (columns, elements) => [
  ...breakSign(columns),
  ...elements
    .filter(
      ([[at]]) =>
        columns.shows(at) ||
        at === columns.end ||
        (at === columns.start - 1 && columns.pinned === null),
    )
    .sort(([a], [b]) => a[0] - b[0])
    .map(([piece, look]) => ({
      ...bar(piece, columns.bar(piece), look, columns.size),
      position: piece[0],
      // A pinned bar fades in and out. It would cross other bars if it moved.
      ...(piece[0] === columns.pinned && { key: `pinned ${piece[0]}` }),
      opacity: +columns.shows(piece[0]),
    })),
];

/**
 * The ground between each bar of the hill and the next. It joins their outer corners, so it cuts
 * no bar. Whatever was dropped between two of them is lower than both, and so lies inside it.
 * @param {Columns} columns @param {Piece[]} hill From its foot backwards. @returns {Shape[]}
 */
export function hillside(columns, hill) {
  const shown = hill.filter(([at]) => columns.shows(at));
  return shown.slice(1).flatMap((piece, i) => {
    const [a, b] = [columns.bar(piece), columns.bar(shown[i])];
    const corner = a.y <= b.y ? a.w : 0;
    const d = `M0 0l${b.x - a.x} ${b.y - a.y}V${a.h}H0z`;
    return withRole(
      "ground",
      path(`ground ${shown[i][0]}`, d, a.x + corner, a.y, "stacked ground behind"),
    );
  });
}

/** The cursor, before the first unread element. @param {Columns} columns @param {number} position */
export const cursorLine = ({ edge, top, base }, position) =>
  withRole("cursor", line("cursor", edge(position), top - 4, 0, base - top + 4, "ink"));

/**
 * The height of one bar, ruled across to the bar that it is compared with.
 * @param {Columns} columns @param {Piece} piece @param {Piece} next @param {string} look
 */
export function level(columns, piece, next, look) {
  const [a, b] = [columns.bar(piece), columns.bar(next)];
  const key = `level ${piece[0]} ${next[0]}`;
  return withRole("level", line(key, a.x + a.w, a.y, b.x - a.x + 2, 0, `${look} dashed`));
}

/** A name above the bars, with an arrow down to one. @param {Area} area @param {Box} at @param {string} name @param {number} id */
export function pointer({ left, right, top }, at, name, id) {
  const [x, tip] = [at.x + at.w / 2, at.y - 3];
  return withRole(
    "name",
    keptWithin(text(`name ${id}`, name, x, top - 17, "pop bold"), left, right),
    path(`arrow ${id}`, `M0 ${top - 11 - tip}V0m-4-5l4 5 4-5`, x, tip, "pop"),
  );
}

/** A name above the bars from one position to another. @param {Columns} columns @param {number} from @param {number} to @param {string} name @param {string} look */
export function nameOver(columns, from, to, name, look) {
  const { edge, shows, origin, pitch, top, left, right } = columns;
  const x = (shows(from) ? edge(from) : origin) + pitch * 0.08;
  const w = edge(to) + pitch * 0.92 - x;
  return withRole(
    "name",
    bracket(`over ${look}`, x, top - 11, w, 6, look),
    keptWithin(text(`name ${look}`, name, x + w / 2, top - 17, `${look} bold`), left, right),
  );
}

/** Between a pinned bar and the window, a sign that columns are left out. @param {Columns} columns */
const breakSign = ({ pinned, origin, pitch, base, size }) =>
  pinned === null
    ? []
    : withRole(
        "break",
        text("break", "…", origin + 1.5 * pitch, base + 4 + size * 0.9, "mono", size),
      );
