// A line with its change marked, the values of its parts, and its own value at the foot.

import { say } from "../../generated/words/calculation.js";
import { ADVANCE, clip, span } from "../../picture/draw.js";
import { box, line, text } from "../../picture/shapes.js";
import { forGoal, rows } from "./text.js";

/** @import { CalculationScene, CalculationSummary } from "../../generated/scenes.js" */
/** @import { Shape, Size } from "../../picture/types.js" */

/**
 * @param {string} key @param {[sign: string, text: string]} written @param {[number, number]} changed
 * @param {{x: number, y: number, room: number, size: number, look: string}} at
 */
function writtenLine(key, [sign, whole], [from, to], { x, y, room, size, look }) {
  const [pitch, step] = [size * ADVANCE, size * 1.4];
  const spans = rows(whole, Math.floor(room / pitch) - 2);
  const shapes = spans.flatMap(([start, end], row) => {
    const [a, b] = [from, to].map((at) => Math.min(end, Math.max(start, at)));
    const left = (/** @type {number} */ at) => x + (2 + at - start) * pitch;
    // Each word stands at its own column, so that the mark fits whatever the font.
    const words = [...whole.slice(start, end).matchAll(/\S+/g)].map(({ 0: word, index }) =>
      text(
        `${key} ${start + index}`,
        word,
        left(start + index),
        y + row * step,
        `start mono ${look}`,
        size,
      ),
    );
    const mark = box(
      `${key} mark ${row}`,
      left(a) - 2,
      y + row * step - size,
      (b - a) * pitch + 4,
      step,
      "pop tint",
    );
    return a < b
      ? [
          mark,
          line(
            `${key} under ${row}`,
            left(a),
            y + row * step + size * 0.36,
            (b - a) * pitch,
            0,
            "pop",
          ),
          ...words,
        ]
      : words;
  });
  return {
    shapes: [text(`${key} sign`, sign, x, y, `start mono ${look}`, size), ...shapes],
    height: spans.length * step,
  };
}

/** @param {CalculationScene} scene @param {CalculationSummary} summary @param {Size} size @returns {Shape[]} */
export function picture({ frame, chain, changed, outcome, firstWork }, summary, { width, height }) {
  const narrow = width < 480;
  const [pad, small] = narrow ? [10, 12] : [22, height < 340 ? 13 : 17];
  const room = width - 2 * pad;
  const [now, before] = chain
    .map(([sign, line]) => /** @type {[string, string]} */ ([sign, forGoal(line, summary)]))
    .reverse();
  const size = narrow ? 14 : height < 340 ? 17 : 21;
  const above =
    before &&
    writtenLine(`before ${frame}`, before, [0, 0], { x: pad, y: 24, room, size: small, look: "" });
  const y = 24 + (above ? above.height + 12 : 6);
  const current = writtenLine(`line ${frame}`, now, changed, {
    x: pad,
    y,
    room,
    size,
    look: "ink bold",
  });
  const [top, bottom] = [y + current.height - size + 8, height - 44];
  const lines = [
    ...(above?.shapes ?? []),
    ...current.shapes,
    line("rule", pad, top, room, 0, "faint"),
  ];
  if (!outcome) return lines;

  const columns = Math.floor(room / (small * ADVANCE));
  const given = outcome.variables
    .map(
      ([name, value]) =>
        `${name}\u00a0=\u00a0${clip(value, 1, columns * 0.45).replaceAll(" ", "")}`,
    )
    .join("   ");
  /** @param {string} look @returns {(part: [string, string]) => [string, string][]} */
  const valued =
    (look) =>
    ([expression, value]) => {
      const left = `${forGoal(expression, summary)}  ⟶`;
      if (left.length + Math.min(value.length, 14) < columns)
        return [[clip(`${left}  ${value}`, 1, columns * ADVANCE), look]];
      return [
        [clip(left, 1, columns * ADVANCE), look],
        [clip(`\u00a0\u00a0${value}`, 1, columns * ADVANCE), look],
      ];
    };
  const groups = [
    rows(given, columns).map(
      ([a, b]) => /** @type {[string, string]} */ ([given.slice(a, b), "stacked"]),
    ),
    ...outcome.facts.map(valued("drop")),
    ...outcome.parts.map(valued("")),
  ];
  const fit = Math.floor((bottom - top - 8) / (small * 1.45));
  const shown = groups.filter((_, i) => groups.slice(0, i + 1).flat().length <= fit).flat();
  const { work, value } = outcome;
  const spent = work < firstWork ? say.workFrom({ work, first: firstWork }) : say.work({ work });
  return [
    ...lines,
    ...shown.map(([row, look], i) =>
      text(
        `part ${frame} ${i}`,
        row.replace(/ {2,}/g, (gap) => "\u00a0".repeat(gap.length)),
        pad,
        top + (i + 1) * small * 1.45 + 2,
        `start mono ${look}`,
        small,
      ),
    ),
    line("foot", pad, bottom, room, 0, "faint"),
    text("value is", say.value(), pad, bottom + 27, "start", 13),
    text(
      "value",
      clip(value, size, room - span(spent) * 7 - 56),
      pad + 46,
      bottom + 28,
      "start mono result bold",
      size,
    ),
    text("work", spent, width - pad, bottom + 27, "end", 13),
  ];
}
