// A line with its change marked, the values of its parts, and its own value at the foot.

import { say } from "../../generated/words/calculation.js";
import { ADVANCE, clip } from "../../picture/measure.js";
import { box, line, text } from "../../picture/shapes.js";
import { inOrder } from "../../words/values.js";
import { forGoal, rows } from "./text.js";

/** @import { CalculationScene, CalculationSummary, Outcome, Summary } from "../../generated/scenes.js" */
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
            y + row * step + size * 0.38,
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

/** Expressions beside their values, with the arrows in one column. @param {[string, string][]} pairs @param {number} columns */
function aligned(pairs, columns) {
  const widths = pairs.map(([expression]) => expression.length);
  const indent = Math.max(0, ...widths.filter((width) => width < columns - 16));
  return pairs.flatMap(([expression, value]) =>
    expression.length <= indent
      ? `${expression.padEnd(indent)} → ${value}`
      : [expression, `  → ${value}`],
  );
}

/**
 * The rows beneath the line, in up to three sections.
 * @param {Outcome} outcome @param {Summary} summary @param {number} columns Characters in a row.
 */
function evaluations({ variables, facts, parts }, summary, columns) {
  /** @param {string} heading @param {string[]} lines @param {string} look */
  const section = (heading, lines, look) => [
    ...(lines.length ? [[heading, "bold"]] : []),
    ...lines.map((line) => [
      inOrder(clip(line, 1, columns * ADVANCE), summary).replaceAll(" ", "\u00a0"),
      `mono ${look}`,
    ]),
  ];
  /** @param {[string, string][]} pairs */
  const evaluated = (pairs) =>
    aligned(
      pairs.map(([expression, value]) => [forGoal(expression, summary), value]),
      columns,
    );
  const given = variables.map(([name, value]) => `${name} = ${value}`);
  const together = given.join("   ");
  return [
    ...section(say.given(), together.length <= columns ? [together] : given, "stacked"),
    ...section(say.facts(), evaluated(facts), "ink"),
    ...section(say.parts(), evaluated(parts), "ink"),
  ];
}

/** As large as fits. What does not fit even when small is left out. @param {CalculationScene} scene @param {Summary} summary @param {Size & {x: number, y: number}} room */
function table({ frame, outcome }, summary, { x, y, width, height }) {
  if (!outcome) return [];
  const plans = [20, 18, 16, 14, 12].map((size) => ({
    size,
    all: evaluations(outcome, summary, Math.floor(width / (size * ADVANCE))),
    most: Math.floor(height / (size * 1.4)),
  }));
  const fitting = plans.find(({ size, all, most }) => all.length <= most && size * 28 < width);
  const { size, all, most } = fitting ?? plans[plans.length - 1];
  const shown = all.slice(0, most);
  if (shown.at(-1)?.[1] === "bold") shown.pop();
  const step = Math.min(height / shown.length, size * 1.9);
  return shown.map(([row, look], i) =>
    text(
      `row ${frame} ${i}`,
      row,
      x,
      y + (i + 0.5) * step + size * 0.35,
      `start ${look}`,
      look === "bold" ? Math.min(size, 13) : size,
      width,
    ),
  );
}

/** The line's own value, and what it cost. @param {Outcome} outcome @param {number} firstCost @param {Summary} summary @param {Size & {x: number, y: number}} room */
function footer({ work: cost, value }, firstCost, summary, { x, y, width }) {
  const spent = cost < firstCost ? say.costFrom({ cost, first: firstCost }) : say.cost({ cost });
  const size = width < 460 ? 17 : 24;
  return [
    line("foot", x, y, width, 0, "faint"),
    text("value is", say.value(), x, y + 17, "start bold", 13, width * 0.52),
    text("cost", spent, x + width, y + 17, "end", 12.5, width * 0.45),
    text(
      "value",
      inOrder(clip(value, size, width), summary),
      x,
      y + 22 + size,
      "start mono result bold",
      size,
    ),
  ];
}

/** @param {CalculationScene} scene @param {CalculationSummary} summary @param {Size} size @returns {Shape[]} */
export function picture(scene, summary, { width, height }) {
  const { frame, chain, changed, outcome, firstWork } = scene;
  const narrow = width < 480;
  const [x, size] = narrow ? [10, 14] : [22, height < 340 ? 17 : 20];
  const room = width - 2 * x - 16; // The corner is for the play button of `picture-only`.
  const [now, before] = chain
    .map(([sign, line]) => /** @type {[string, string]} */ ([sign, forGoal(line, summary)]))
    .reverse();
  const above =
    before &&
    writtenLine(`before ${frame}`, before, [0, 0], {
      x,
      y: 24,
      room,
      size: narrow ? 12 : 14,
      look: "",
    });
  const y = 24 + (above ? above.height + 12 : 8);
  const current = writtenLine(`line ${frame}`, now, changed, {
    x,
    y,
    room,
    size,
    look: "ink bold",
  });
  const [top, bottom] = [y + current.height - size + 8, height - (narrow ? 48 : 56)];
  const inside = { x, width: width - 2 * x, height: bottom - top - 6 };
  return [
    ...(above?.shapes ?? []),
    ...current.shapes,
    line(`divider ${frame}`, x, top, inside.width, 0, "faint"),
    ...table(scene, summary, { ...inside, y: top + 3 }),
    ...(outcome ? footer(outcome, firstWork, summary, { ...inside, y: bottom }) : []),
  ];
}
