// What is written around the two lists: their names, their ends, and the name of the step.

import { say as words } from "../../generated/words/zipper.js";
import { textWidth } from "../../picture/measure.js";
import { box, bracket, leavesEarly, path, text, widthOf } from "../../picture/shapes.js";
import { number } from "../../words/format.js";
import { label, terms } from "../../words/values.js";

/** @import { RowScene, Summary, ZipperSummary } from "../../generated/scenes.js" */
/** @import { Shape } from "../../picture/types.js" */
/** @import { Track } from "./track.js" */

const say = words.picture;

/** After each row: `[]` if its list is empty, or how many cells do not fit. @param {RowScene} scene @param {Track} track @param {string} rule */
export function rowEnds({ lengths }, { count, x0, w, h, size, top, ysTop, right }, rule) {
  return lengths.flatMap((length, row) => {
    const y = (row ? ysTop : top) + h / 2;
    if (length > count)
      return text(`more ${row}`, `+${number(length - count)}`, right, y + 4, "end", 12);
    if (length) return [];
    const empty = text(`empty ${row}`, "[]", x0 + w / 2, y + size * 0.33, "mono", size, w);
    return rule === (row ? "reverse" : "push") ? leavesEarly(empty) : empty;
  });
}

/** The bend, with an arrow for a step that moves cells round it. @param {Track} track @param {string} rule */
export function bend({ x0, top, ysTop, h, reach }, rule) {
  const tall = ysTop - top;
  const curve = `M0 0C${-reach} 0 ${-reach} ${tall} 0 ${tall}`;
  const arrow = { push: "M-8-3L0 0l-6 6", reverse: `M-8 ${tall + 3}L0 ${tall}l-6-6` }[rule] ?? "";
  const look = { push: "stacked", reverse: "result" }[rule] ?? "faint";
  return path("bend", curve + arrow, x0 - 5, top + h / 2, `${look} thick behind`);
}

/** The step that is about to be made, between the rows. @param {RowScene} scene @param {ZipperSummary} summary @param {Track} track @param {string} rule */
export function stepName({ frame, k, xs, ys, relation }, { tail }, track, rule) {
  const { x0, w, h, pitch, count, top, ysTop, right } = track;
  const [x, y] = [x0 + pitch + 5, (top + h + ysTop) / 2 + 4.5];
  /** @param {string} name @param {string} look */
  const named = (name, look) =>
    text(`step ${frame}`, name, x, y, `${look} start mono bold`, 14, right - x);
  /** The paper's expression, and then what it means if there is room. @param {Shape} name @param {string} meaning */
  const explained = (name, meaning) => {
    const note = text(
      `meaning ${frame}`,
      meaning,
      name.x + widthOf(name) + 12,
      name.y,
      "start",
      12.5,
    );
    return note.x + widthOf(note) < right ? [name, note] : [name];
  };
  if (rule === "drop") {
    const wide = (Math.min(k, count) - 1) * pitch + w;
    const name = { ...named(`drop ${k} xs`, "drop"), x: x0, y: y + 7 };
    return [
      leavesEarly(bracket("drop bracket", x0, top + h + 7, wide, -4, "drop")),
      ...explained(name, say.dropMeans({ k })),
    ];
  }
  if (rule === "reverse") {
    const name = named(tail ? "reverse xs" : "reverse xs ++ ys", "result");
    return explained(name, say.reverseMeans({ rest: ys.length }));
  }
  if (!k || !ys.length) return [];
  /** The first that fits, since the cells beside it show the labels too. @param {string[]} names */
  const fitting = (...names) =>
    names.find((name) => textWidth(name, 11, "mono") <= right - x) ?? names[names.length - 1];
  /** @param {string} name */
  const stepOn = (name) => (rule === "pop" ? say.pop({ x: name }) : say.push({ y: name })).trim();
  const step = [stepOn(label(rule === "pop" ? xs[0] : ys[0])), stepOn("")];
  /** An outline round the heads, from this height down. @param {number} from @param {string} look */
  const outline = (from, look) =>
    leavesEarly(
      box(`heads ${frame}`, x0 - 2, from - 2, w + 4, ysTop + h - from + 4, `${look} hollow behind`),
    );
  const look = { pop: "pop", push: "stacked" }[rule] ?? "ink";
  if (!xs.length)
    return rule === "push" ? [outline(ysTop, look), named(fitting(...step), look)] : [];
  const isKnown = look !== "ink";
  const comparison = `${label(xs[0])} ${isKnown ? relation : "?"} ${label(ys[0])}`;
  const names = isKnown
    ? [...step.map((name) => `${comparison}: ${name}`), ...step]
    : [comparison, "?"];
  return [outline(top, look), named(fitting(...names), look)];
}

/**
 * `xs` and `ys`, each with a few words beneath it if there is room.
 * @param {RowScene} scene @param {Summary} summary @param {Track} track @param {number} edge Of the picture.
 */
export function rowNames({ rule }, summary, track, edge) {
  const { top, ysTop, h, indent } = track;
  const [left, room] = [edge + indent, track.left - edge - 6];
  const done = rule === "done";
  const backwards = say.backwards(terms(summary));
  const name = (/** @type {number} */ row, /** @type {number} */ y) =>
    text(
      `list ${row}`,
      row ? "ys" : "xs",
      left,
      y,
      `${row ? (done ? "result" : "") : "stacked"} start mono bold`,
      17,
    );
  if (!track.hasNotes) return [name(0, top + h / 2 + 5), name(1, ysTop + h / 2 + 5)];
  const notes = done ? ["", say.result()] : [backwards, say.unread()];
  return [
    text("stack", say.stack(), left + 28, top + h / 2 - 3, "start", 12.5),
    ...[top, ysTop].flatMap((y, row) => [
      name(row, y + h / 2 - 3),
      text(`note ${row}`, notes[row], left, y + h / 2 + 14, "start", 12.5, room),
    ]),
  ];
}
