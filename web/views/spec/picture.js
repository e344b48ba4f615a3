// A level of the search: the counts so far, as many candidates as fit, and a heap of them all.

import { say } from "../../generated/words/spec.js";
import { cell } from "../../picture/bars.js";
import { labelSize, pitchRange } from "../../picture/columns.js";
import { textWidth } from "../../picture/measure.js";
import { line, path, text } from "../../picture/shapes.js";
import { largeResult } from "../shared/result.js";
import { fan } from "./fan.js";
import { heap, sizeOf } from "./heap.js";
import { amount } from "./sentences.js";

/** @import { SpecScene, SpecSummary, Summary } from "../../generated/scenes.js" */
/** @import { Shape, Size } from "../../picture/types.js" */
/** @import { Piece } from "../../words/values.js" */

/** A search with no more candidates than this needs no heap. */
const FEW = 30;

/** @typedef {Size & {x: number, y: number}} Room */

/** The number of candidates at each level so far. @param {SpecScene} scene @param {number} left @param {number} right */
function counts({ counts }, left, right) {
  const name = (/** @type {number} */ level) => (level ? say.level({ level }) : say.start());
  const widths = counts.flatMap(([level, count]) => [
    textWidth(name(level), 12.5) + 10,
    textWidth(amount(count), 16, "bold") + 22,
  ]);
  const pitch = Math.min(Math.max(96, ...widths), right - left);
  const shown = counts.slice(-Math.floor((right - left) / pitch));
  return shown.flatMap(([level, count], i) => {
    const x = left + (i + 0.5) * pitch;
    const now = i === shown.length - 1;
    return [
      text(`level ${level}`, name(level), x, 20, "", 12.5, pitch),
      text(`count ${level}`, amount(count), x, 40, now ? "ink bold" : "", 16, pitch),
      ...(now
        ? []
        : [path(`then ${level}`, "M0 0h10m-4-4l4 4-4 4", x + pitch / 2 - 5, 34, "waiting")]),
    ];
  });
}

/** @param {SpecScene} scene @param {SpecSummary} summary @param {Room} room */
function level(scene, summary, room) {
  const [, count] = scene.counts[scene.counts.length - 1];
  const tall = sizeOf(summary.total) > FEW ? Math.round(room.height * 0.32) : 0;
  const y = room.y + room.height - tall;
  const { shapes, drawn } = fan(scene, summary, { ...room, height: room.height - tall - 22 });
  const some = say.showing({ drawn, total: amount(count) });
  return [
    ...shapes,
    ...(drawn < sizeOf(count)
      ? [text("some", some, room.x + room.width, y - 7, "end", 12.5, room.width)]
      : []),
    ...(tall ? heap(sizeOf(count), sizeOf(summary.total), { ...room, y, height: tall }) : []),
  ];
}

/** @param {SpecScene} scene @param {Summary} summary @param {Room} room */
function winner({ ys }, summary, { x, y, width, height }) {
  const [least, most] = pitchRange(summary);
  const pitch = Math.min(width / ys.length, most - 20);
  const [left, middle] = [x + (width - pitch * ys.length) / 2, y + height * 0.6];
  /** @param {Piece} piece @param {number} i */
  const kept = ([position, label], i) => {
    const at = { x: left + i * pitch + 2, y: middle, w: pitch - 4, h: 40 };
    return cell(
      `kept ${position}`,
      label,
      at,
      "result",
      labelSize(summary, at.w, Math.min(23, pitch * 0.72)),
    );
  };
  const fits = pitch >= least && ys.length === summary.n - summary.k;
  return [
    ...largeResult(summary, { left: x, right: x + width, top: middle - 110, bottom: middle - 10 }),
    ...(fits ? ys.map(kept) : []),
  ];
}

/** @param {SpecScene} scene @param {SpecSummary} summary @param {Size} size @returns {Shape[]} */
export function picture(scene, summary, { width, height }) {
  const pad = width < 480 ? 10 : 20;
  const room = { x: pad, y: 58, width: width - 2 * pad, height: height - 62 };
  return [
    text("counted", say.counted(), pad, 39, "start", 12.5, 76),
    ...counts(scene, pad + 78, width - pad - 14),
    line("divider", pad, 52, room.width, 0, "faint"),
    ...(scene.rule === "done" ? winner : level)(scene, summary, room),
  ];
}
