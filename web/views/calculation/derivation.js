// A chain of lines as the paper sets it, with `= { law }` between each line and the next.

import { ADVANCE } from "../../picture/measure.js";
import { box, text } from "../../picture/shapes.js";
import { forGoal } from "../shared/haskell.js";
import { chainTo, lawOf, stepsOf } from "./steps.js";
import { rows } from "./text.js";

/** @import { CalculationSummary, Step } from "../../generated/scenes.js" */
/** @import { Shape } from "../../picture/types.js" */

/** Each is a font size and the height of a row. */
const FONTS = [
  ...[18, 17, 16, 15, 14, 13, 12].map((size) => [size, size * 1.5]),
  [11.5, 16],
  [11, 14.5],
];
const TITLE = 28;
/** A font is too large if a row holds fewer characters. */
const COLUMNS = 49;

/** @typedef {{left: number, width: number, height: number}} Room */
/** @typedef {{frame: number, step: Step, isLaw: boolean, text: string, spans: [number, number][]}} Entry */

/** The lines and laws up to a frame. @param {number} frame @param {CalculationSummary} summary @param {number} columns @returns {Entry[]} */
function entries(frame, summary, columns) {
  return chainTo(frame, summary).flatMap((step, i, chain) => {
    /** @param {string} written @param {boolean} isLaw */
    const entry = (written, isLaw) => {
      const text = forGoal(written, summary);
      return {
        frame: frame - chain.length + 1 + i,
        step,
        isLaw,
        text,
        spans: rows(text, columns - (isLaw ? 3 : 2)),
      };
    };
    const line = entry(step.text, false);
    return step.sign ? [entry(`{ ${lawOf(step, summary)} }`, true), line] : [line];
  });
}

/** @param {Entry[]} some */
const countRows = (some) => some.reduce((sum, { spans }) => sum + spans.length, 0);

/** The largest font in which each chain of the section fits. @param {CalculationSummary} summary @param {Room} room */
function fontFor(summary, { width, height }) {
  const steps = stepsOf(summary);
  const ends = [...steps.keys()].filter((frame) => !steps[frame + 1]?.sign);
  const fonts = FONTS.map(([size, leading]) => ({
    size,
    leading,
    columns: Math.floor(width / (size * ADVANCE)),
    rows: Math.floor((height - TITLE) / leading),
  }));
  const fitting = fonts.find(
    ({ columns, rows }) =>
      columns >= COLUMNS && ends.every((end) => countRows(entries(end, summary, columns)) <= rows),
  );
  return fitting ?? fonts[fonts.length - 1];
}

/** An entry in its place. Each word stands at its own column, so that marks fit whatever the font. */
class Placed {
  /** @param {Entry} entry @param {{left: number, top: number, size: number, leading: number}} place */
  constructor(entry, { left, top, size, leading }) {
    this.entry = entry;
    this.left = left;
    this.top = top;
    this.size = size;
    this.leading = leading;
  }

  /** Where the character at an offset stands. @param {number} offset */
  at(offset) {
    const { entry, left, top, size, leading } = this;
    const row = entry.spans.findLastIndex(([start]) => start <= offset);
    const column = (entry.isLaw ? 3 : 2) + (row ? 2 : 0) + offset - entry.spans[row][0];
    return { x: left + column * size * ADVANCE, y: top + row * leading + size };
  }

  law() {
    const { entry, left, size } = this;
    const { frame, step, spans } = entry;
    return [
      text(`sign ${frame}`, step.sign, left, this.at(0).y, "start mono ink", size),
      ...spans.map(([start, end], row) => {
        const { x, y } = this.at(start);
        return text(
          `law ${frame} ${row}`,
          entry.text.slice(start, end),
          x,
          y,
          "start mono result",
          size,
        );
      }),
    ];
  }

  /** @param {string} look @param {Placed} [before] What is not rewritten moves down from there. */
  words(look, before) {
    const { frame, step } = this.entry;
    const [[, oldEnd], [start, end]] = step.rewritten;
    return [...this.entry.text.matchAll(/\S+/g)].map(({ 0: word, index }) => {
      const { x, y } = this.at(index);
      const from = index + word.length <= start ? index : index >= end ? index - end + oldEnd : -1;
      const enter = before && from >= 0 ? { ...before.at(from), opacity: 1 } : {};
      return {
        ...text(`word ${frame} ${index}`, word, x, y, `start mono ${look}`, this.size),
        enter,
      };
    });
  }

  /** A tint behind a subterm. @param {[number, number]} subterm @param {string} look */
  lit([from, to], look) {
    const { entry, size } = this;
    return entry.spans.flatMap(([start, end], row) => {
      const [a, b] = [Math.max(start, from), Math.min(end, to)];
      if (a >= b) return [];
      const [{ x, y }, w] = [this.at(a), (b - a) * size * ADVANCE];
      const key = `lit ${look} ${entry.frame} ${row}`;
      return box(key, x - 1.5, y - size, w + 2, size * 1.32, `${look} tint behind`);
    });
  }
}

/**
 * If the chain is too long for the room, its first lines scroll away.
 * @param {number} frame @param {CalculationSummary} summary @param {Room} room
 * @returns {{shapes: Shape[], bottom: number}}
 */
export function derivation(frame, summary, room) {
  const { size, leading, columns, rows: most } = fontFor(summary, room);
  const all = entries(frame, summary, columns);
  const first = all.findIndex((_, i) => i >= all.length - 2 || countRows(all.slice(i)) <= most);
  const shown = all.slice(first);
  const topOf = (/** @type {number} */ i) => TITLE + countRows(shown.slice(0, i)) * leading;
  const placed = shown.map(
    (entry, i) => new Placed(entry, { left: room.left, top: topOf(i), size, leading }),
  );
  const [now, before] = [placed[placed.length - 1], placed[placed.length - 3]];
  const [old, rewritten] = now.entry.step.rewritten;
  const title = `§${summary.section}  ${forGoal(lawOf(all[0].step, summary), summary)}`;
  const shapes = [
    ...(before?.lit(old, "waiting") ?? []),
    ...now.lit(rewritten, "stacked"),
    text(`title ${all[0].frame}`, title, room.left, 20, "start bold", 13, room.width),
    ...placed.slice(0, -1).flatMap((one) => (one.entry.isLaw ? one.law() : one.words("ink"))),
    ...now.words("ink bold", before),
  ];
  return { shapes, bottom: topOf(shown.length) };
}
