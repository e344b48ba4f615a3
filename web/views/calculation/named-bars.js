// The list that a line is about, as bars, with a bracket under each subterm.

import { bars, cursorLine, DROPPED, pointer } from "../../picture/bars.js";
import { bracket, text, widthOf } from "../../picture/shapes.js";

/** @import { Diagram, NamedPart } from "../../generated/scenes.js" */
/** @import { Columns } from "../../picture/columns.js" */
/** @import { Shape } from "../../picture/types.js" */
/** @import { Piece } from "../../words/values.js" */

const LOOKS = { hill: "stacked", rest: "waiting", result: "result" };

/** The room beneath the bars, for their labels and the brackets. @param {number} size Of a label. */
export const beneathBars = (size) => size * 1.6 + 25;

/** @param {Diagram} diagram @param {number} i The index of a bar. */
export function lookOf({ parts }, i) {
  const side = parts.find(({ bars }) => bars.includes(i))?.side;
  return side ? LOOKS[side] : DROPPED;
}

/** The index of the first bar after the hill. @param {Diagram} diagram */
export function cursorOf({ parts, bars }) {
  const rest = parts.filter(({ side }) => side === "rest").flatMap(({ bars }) => bars);
  return rest[0] ?? bars.length;
}

/** Moves centred labels apart, and keeps them between two edges. @param {Shape[]} labels @param {number} left @param {number} right */
function spread(labels, left, right) {
  let free = left;
  const pushed = labels.map((label) => {
    const x = Math.max(label.x, free + widthOf(label) / 2);
    free = x + widthOf(label) / 2 + 8;
    return { ...label, x };
  });
  free = right;
  return pushed.reverse().map((label) => {
    const x = Math.min(label.x, free - widthOf(label) / 2);
    free = x - widthOf(label) / 2 - 8;
    return { ...label, x };
  });
}

/** @param {Diagram} diagram @param {Columns} columns @param {{left: number, right: number}} room */
function brackets(diagram, { edge, first, end, pitch, base, size }, room) {
  const y = base + size * 1.1 + 13;
  const xOf = (/** @type {number} */ i) => edge(Math.max(first, Math.min(i, end)));
  /** @param {NamedPart} part @param {number} i */
  const marked = ({ name, bars, side }, i) => {
    const next = diagram.parts.slice(i).flatMap(({ bars }) => bars)[0] ?? diagram.bars.length;
    const [from, to] = bars.length ? [Math.min(...bars), Math.max(...bars) + 1] : [next, next];
    const [x, w, key] = [xOf(from), xOf(to) - xOf(from), `part ${side} ${i}`];
    const look = side === "rest" ? "" : LOOKS[side];
    const named = bars.length || name === "[]" ? name : `${name} = []`;
    const label = text(`${key} ${named}`, named, x + w / 2, y + 13, `${look} mono bold`, 12);
    // An empty list has no bars to stand under, and so stands beside the next.
    if (!bars.length) label.x += (side === "hill" ? -1 : 1) * (widthOf(label) / 2 + 4);
    return {
      label,
      under: w ? [bracket(key, x + pitch * 0.08, y, w - pitch * 0.16, -4, look)] : [],
    };
  };
  const all = diagram.parts.map(marked);
  const labels = all.map(({ label }) => label);
  return [...all.flatMap(({ under }) => under), ...spread(labels, room.left, room.right)];
}

/** @param {Diagram} diagram @param {Columns} columns @param {{left: number, right: number}} room @returns {Shape[]} */
export function namedBars(diagram, columns, room) {
  const { edge, first, end, base, shows } = columns;
  // A bar's column is its index. Its key is its position in the input, as its index may change.
  const pieces = diagram.bars.map(
    ([, label, height], i) => /** @type {Piece} */ ([i, label, height]),
  );
  const drawn = bars(
    columns,
    pieces.map((piece, i) => [piece, lookOf(diagram, i)]),
  );
  const [pointed] = diagram.pointed?.bars ?? [];
  const name =
    diagram.pointed && shows(pointed)
      ? pointer(
          columns,
          columns.bar(pieces[pointed]),
          diagram.pointed.name,
          diagram.bars[pointed][0],
        )
      : [];
  const cursor = cursorOf(diagram);
  return [
    ...drawn.map(({ position = 0, ...bar }) => ({
      ...bar,
      key: `bar ${diagram.bars[position][0]}`,
    })),
    ...(first > 0 ? [text("before", "…", edge(first) - 6, base, "", 11)] : []),
    ...(end < pieces.length ? [text("after", "…", edge(end) + 6, base, "", 11)] : []),
    ...(diagram.split && cursor >= first && cursor <= end ? cursorLine(columns, cursor) : []),
    ...name.map((shape) => (shape.text ? { ...shape, look: "pop mono bold", size: 12 } : shape)),
    ...brackets(diagram, columns, room),
  ];
}
