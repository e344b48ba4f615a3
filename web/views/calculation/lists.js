// Beneath the bars: lists made from them, two lists side by side, or the zipper's two lists.

import { say } from "../../generated/words/calculation.js";
import { cell, DROPPED } from "../../picture/bars.js";
import { clamp, path, text, widthOf } from "../../picture/shapes.js";
import { compared, GAP } from "../shared/compared.js";
import { forGoal } from "../shared/haskell.js";
import { rowEnds } from "../zipper/list-labels.js";
import { placeTrack } from "../zipper/track.js";
import { lookOf } from "./named-bars.js";

/** @import { Diagram, Group, Summary } from "../../generated/scenes.js" */
/** @import { Columns } from "../../picture/columns.js" */
/** @import { ComparedList } from "../shared/compared.js" */
/** @import { Shape } from "../../picture/types.js" */

/** @typedef {{diagram: Diagram, summary: Summary, columns: Columns, left: number, right: number, top: number}} Place */
/** @typedef {{height: number, draw(place: Place): Shape[]}} Lists */

const HEADING = 16;
const [LEAST_ROW, MOST_ROW] = [16, 28];

/** @param {string} key @param {string} name @param {number} y @param {Place} place */
function heading(key, name, y, { summary, columns, left, right }, x = columns.edge(columns.first)) {
  const label = text(
    `${key} ${name}`,
    forGoal(name, summary),
    x,
    y,
    "start mono ink",
    12,
    right - left,
  );
  return { ...label, x: Math.min(x, right - widthOf(label)) };
}

/** Makes keys by which a list keeps its identity from line to line: what it lacks. @param {Diagram} diagram */
function rowKeys({ bars }) {
  const keys = /** @type {string[]} */ ([]);
  return (/** @type {number[]} */ row) => {
    const key = `without ${bars.flatMap(([position], i) => (row.includes(i) ? [] : position))}`;
    keys.push(key);
    return `${key} (${keys.filter((other) => other === key).length})`;
  };
}

/** A group's first rows. The maximum takes the last place, if it is not among them. @param {Group} group @param {number} most */
function shortened({ rows, best, more, name }, most) {
  const shown = [...rows.keys()].slice(0, most);
  if (best.length && best[0] >= most) shown[most - 1] = best[0];
  return {
    name,
    rows: shown.map((i) => ({ bars: rows[i], isBest: best.includes(i) })),
    more: more + rows.length - shown.length,
  };
}

/** Each list is under the bars that it keeps. @param {Diagram} diagram @param {number} room @returns {Lists} */
function groups(diagram, room) {
  const forRows = room - HEADING * diagram.groups.length;
  const [total, fitting] = [
    diagram.groups.flatMap(({ rows }) => rows).length,
    Math.floor(forRows / LEAST_ROW),
  ];
  const isCut = total > fitting || diagram.groups.some(({ more }) => more);
  // Only one group has several rows. If it is cut, a row says by how many.
  const most = Math.max(1, fitting - diagram.groups.length + 1 - +isCut);
  const shown = diagram.groups.map((group) => shortened(group, most));
  const counts = shown.map(({ rows, more }) => rows.length + +!!more);
  const step = clamp(forRows / counts.reduce((a, b) => a + b), LEAST_ROW, MOST_ROW);
  const topOf = (/** @type {number} */ i) =>
    counts.slice(0, i).reduce((sum, count) => sum + HEADING + count * step, 0);

  /** @param {Place} place */
  function draw(place) {
    const { columns, summary, top } = place;
    const [keyOf, h, start] = [rowKeys(diagram), step - 2, columns.edge(columns.first)];
    const size = Math.min(columns.size, Math.max(11, h * 0.66));
    /** @param {string} key @param {number} i @param {number} y @param {string} look */
    const cellAt = (key, i, y, look, tall = h) => {
      const [position, label] = diagram.bars[i];
      const at = { x: columns.bar([i, label, 0]).x, y, w: columns.width, h: tall };
      return columns.shows(i) ? [cell(`${key} ${position}`, label, at, look, size)] : [];
    };
    return shown.flatMap(({ name, rows, more }, g) => {
      const y = top + topOf(g) + HEADING;
      const front = g === shown.length - 1 ? diagram.front : null;
      const cells = rows.flatMap(({ bars, isBest }, r) => {
        const key = keyOf(front === null ? bars : [front, ...bars]);
        const look = (/** @type {number} */ i) =>
          !bars.includes(i) ? DROPPED : isBest ? "result" : lookOf(diagram, i);
        const mark = path(
          `best ${key}`,
          "M0-4l6 4-6 4z",
          start - 9,
          y + r * step + h / 2,
          "result solid",
        );
        const row = diagram.bars.flatMap((_, i) =>
          i === front ? [] : cellAt(key, i, y + r * step, look(i)),
        );
        return isBest ? [...row, mark] : row;
      });
      const title = heading(`group ${g}`, name, y - 4.5, place);
      const legend = text(
        "legend",
        `▸ ${forGoal("maximum", summary)}`,
        columns.edge(columns.end),
        y - 4.5,
        "end mono result",
        12,
      );
      const isFirstBest = shown.findIndex(({ rows }) => rows.some(({ isBest }) => isBest)) === g;
      const hasLegend = isFirstBest && title.x + widthOf(title) + 6 < legend.x - widthOf(legend);
      return [
        title,
        ...(hasLegend ? [legend] : []),
        ...cells,
        ...(front === null ? [] : cellAt("front", front, y, "stacked", rows.length * step - 2)),
        ...(more
          ? [
              text(
                "more",
                say.moreRows({ count: more }),
                start,
                y + rows.length * step + 11,
                "start",
                11,
              ),
            ]
          : []),
      ];
    });
  }
  return { height: topOf(shown.length), draw };
}

/** @param {Diagram} diagram @param {number} room @returns {Lists} */
function sideBySide(diagram, room) {
  const h = clamp((room - 2 * HEADING - GAP - 6) / 2, LEAST_ROW - 2, MOST_ROW);
  const height = 2 * (HEADING + h) + GAP + 6;
  /** @param {Place} place */
  function draw(place) {
    const [keyOf, [upper, lower], { top }] = [rowKeys(diagram), diagram.compared, place];
    /** @param {number[]} row @param {string} look @returns {ComparedList} */
    const list = (row, look) => ({
      pieces: row.map((i) => diagram.bars[i]),
      key: keyOf(row),
      look,
    });
    const lists = /** @type {[ComparedList, ComparedList]} */ ([
      list(upper.bars, "waiting"),
      list(lower.bars, "waiting"),
    ]);
    const isLower = (diagram.difference?.relation === "<") !== place.summary.smallest;
    if (diagram.difference) lists[+isLower].look = "result";
    return [
      heading("group 0", upper.name, top + HEADING - 4.5, place),
      ...compared(lists, diagram.difference, place.columns, { top: top + HEADING + 3, h }),
      heading("group 1", lower.name, top + height - 4, place),
    ];
  }
  return { height, draw };
}

/** On the zipper's own track, so that a list turns round as it goes round the bend. @param {Diagram} diagram @param {number} room @returns {Lists} */
function zipper(diagram, room) {
  const [h, gap] = [clamp((room - 2 * HEADING - 10) / 2, LEAST_ROW, MOST_ROW), 10];
  const height = 2 * (HEADING + h) + gap;
  /** @param {Place} place */
  function draw(place) {
    const { summary, left, right, top } = place;
    const [xs, ys] = diagram.zipper;
    const track = placeTrack(summary, { left, right, top: top + HEADING, hasNotes: true }, h, gap);
    /** @param {number} i @param {number} along @returns {Shape} */
    const placed = (i, along) => {
      const [[position, label], look] = [diagram.bars[i], lookOf(diagram, i)];
      const at = { ...track.at(along), w: track.w, h };
      const shape = cell(
        `cell ${position}`,
        label,
        at,
        look === DROPPED ? "pop" : look,
        Math.max(10, track.size),
      );
      return { ...shape, along, track: track.at };
    };
    const isFolded = xs.name !== "[]";
    const lengths = /** @type {[number, number]} */ ([xs.bars.length, ys.bars.length]);
    const ends = rowEnds(lengths, track).filter(({ y }) => isFolded || y > track.ysTop);
    return [
      ...(isFolded ? [heading("xs", xs.name, top + HEADING - 4.5, place, track.x0)] : []),
      ...(ys.name === "[]" ? [] : [heading("ys", ys.name, top + height - 3, place, track.x0)]),
      ...ends,
      ...xs.bars.map((i, index) => placed(i, -index)),
      ...ys.bars.map((i, index) => placed(i, index + 1)),
    ];
  }
  return { height, draw };
}

/** What a diagram has beneath its bars, fitted to a height. @param {Diagram} diagram @param {number} room @returns {Lists} */
export function listsOf(diagram, room) {
  if (diagram.groups.length) return groups(diagram, room);
  if (diagram.compared.length) return sideBySide(diagram, room);
  return diagram.zipper.length ? zipper(diagram, room) : { height: 0, draw: () => [] };
}
