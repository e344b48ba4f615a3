// The zipper, a layer at a time: k, the number as bars, and the two lists beneath it.

import { say as names } from "../../generated/words/picture.js";
import { say as words } from "../../generated/words/zipper.js";
import {
  bars,
  cursorLine,
  DROPPED,
  hillside,
  level,
  nameOver,
  pointer,
  withLook,
} from "../../picture/bars.js";
import { pitchRange, placeColumns } from "../../picture/columns.js";
import { clamp, leavesEarly, text } from "../../picture/shapes.js";
import { timeOf } from "../../picture/tween.js";
import { terms } from "../../words/values.js";
import { header } from "../shared/header.js";
import { largeResult } from "../shared/result.js";
import { cells, distance, leavesAt, lookInXs, POP, threads } from "./cells.js";
import { bend, rowEnds, rowNames, stepName } from "./list-labels.js";
import { placeTrack } from "./track.js";

/** @import { RowScene, Summary, ZipperSummary } from "../../generated/scenes.js" */
/** @import { Columns } from "../../picture/columns.js" */
/** @import { Shape, Size } from "../../picture/types.js" */
/** @import { Track } from "./track.js" */

const say = words.picture;

/** @param {RowScene} scene @param {Summary} summary @param {Size} size */
export function arrange({ rule, xs, lengths: [, rest] }, summary, { width, height }) {
  const [wide, tall] = [width >= 520, height >= 360];
  const [left, right] = wide ? [20, width - 20] : [10, width - 10];
  const [h, gap, forLabels] = tall ? [40, 28, 32] : [28, 24, 28];
  const forThreads = clamp((height - 210) * 0.4, 30, 54);
  const top = height - (tall ? 14 : 8) - 2 * h - gap;
  const hasNotes =
    wide || width >= 190 + Math.max(6, summary.n + 1) * (pitchRange(summary)[0] + 14);
  const track = placeTrack(
    summary,
    { left: left + (hasNotes ? 146 : 24), right, top, hasNotes },
    h,
    gap,
  );
  const cursor = rule === "done" ? 0 : summary.n - rest;
  const area = { left, right, top: 64, base: top - forThreads - forLabels };
  const columns = placeColumns(summary, area, cursor, xs[0]?.[0]);
  return { cursor, track, columns, threadsTop: area.base + 8 + columns.size * 1.1 };
}

/** When the element at an index of xs is dropped, if this step drops it. @param {number} i @param {number} k @param {Track} track @param {string} rule */
function leaving(i, k, track, rule) {
  if (rule === "pop" && i === 0) return { look: DROPPED, at: POP.leave[1] / 2 };
  if (rule === "drop" && i >= 0) return { look: DROPPED, at: leavesAt(i, distance(k, track)) };
}

/** Each bar changes its look at the moment when its cell does. @param {RowScene} scene @param {Summary} summary @param {Columns} columns @param {Track} track @param {string} rule @returns {Shape[]} */
function number(scene, { n }, columns, track, rule) {
  const { k, xs, ys, dropped, lengths } = scene;
  const elements = [
    ...withLook(xs, (i) => lookInXs(i, scene, rule)),
    ...withLook(ys, () => (rule === "done" ? "result" : "waiting")),
    ...withLook(dropped, () => DROPPED),
  ];
  /** @param {Shape} bar */
  const change = ({ look, position }) => {
    const i = xs.findIndex(([at]) => at === position);
    if (look === "pop" || look === "drop") return leaving(i, k, track, rule);
    if (rule === "reverse" && i >= 0)
      return { look: "result", at: leavesAt(i, distance(lengths[0], track)) };
    if (rule === "push" && position === ys[0][0]) return { look: "stacked", at: timeOf(0.5) };
  };
  const isWindow = columns.count < n;
  return bars(columns, elements).map((shape) => {
    // The result is shown from its start. Bars from elsewhere in a long input do not slide there.
    if (rule === "done" && isWindow) return { ...shape, key: `result ${shape.key}` };
    const makesWay = rule === "push" && !shape.key.startsWith("bar");
    return makesWay ? leavesEarly(shape) : { ...shape, becomes: change(shape) };
  });
}

/** What is named above the bars. @param {RowScene} scene @param {Summary} summary @param {Columns} columns @param {Track} track @param {string} rule */
function feature({ frame, k, xs, lengths: [depth] }, summary, columns, { hasNotes }, rule) {
  const { left, right } = columns;
  /** @param {string} line */
  const remark = (line) => [
    text(`remark ${frame}`, line, (left + right) / 2, columns.top - 15, "ink", 14, right - left),
  ];
  if (!frame && k) return remark(say.goal({ ...terms(summary), k }));
  if (rule === "done" && summary.k) return remark(say.linear(terms(summary)));
  if (!depth) return [];
  const [[top], goal] = [xs[0], terms(summary)];
  /** The position of the last of so many cells of xs, or -1 if the scene lacks it. @param {number} count */
  const start = (count) => xs[count - 1]?.[0] ?? -1;
  if (rule === "pop") return pointer(columns, columns.bar(xs[0]), names.foot(goal), top);
  if (rule === "drop") return nameOver(columns, start(k), top, say.tail(goal), "drop");
  return nameOver(
    columns,
    start(depth),
    top,
    (hasNotes ? names.hill : say.hillIsXs)(goal),
    "stacked",
  );
}

/** The result, and how few steps it took. @param {ZipperSummary} summary @param {Track} track @param {number} left @param {number} top */
function ending(summary, { x0, pitch, right, ysTop }, left, top) {
  const pops = summary.k - summary.tail;
  const pushes = summary.steps - pops - +(summary.tail > 0);
  const tally = say.tally({ pushes, pops, tail: summary.tail });
  return [
    ...(summary.k
      ? [text("tally", tally, (left + right) / 2, top + 13, "ink", 13, right - left)]
      : []),
    ...largeResult(summary, { left: x0 + pitch, right, top: top + 18, bottom: ysTop - 2 }),
  ];
}

/**
 * @param {RowScene} scene @param {ZipperSummary} summary @param {Size} size
 * @param {string} rule The rule to show, which an exercise may keep secret.
 */
export function zipperPicture(scene, summary, size, rule = scene.rule) {
  const { cursor, track, columns, threadsTop } = arrange(scene, summary, size);
  const { xs, ys, k } = scene;
  const listed = cells(scene, summary, track, rule);
  const compares = k > 0 && xs.length > 0 && ys.length > 0;
  /** k counts down when the last cell leaves. @param {Shape} shape */
  const spent = (shape) => {
    const last = rule === "drop" ? k - 1 : 0;
    const isSpent = shape.key === "k" || Number(shape.key.replace("dot", "")) >= k - 1 - last;
    const at = leaving(last, k, track, rule)?.at;
    if (!isSpent || at === undefined) return shape;
    const change =
      shape.key === "k" ? { text: names.k({ k: k - 1 - last }) } : { look: "waiting hollow" };
    return { ...shape, becomes: { at, ...change } };
  };
  const look = { pop: "pop", push: "stacked" }[rule] ?? "ink";
  return [
    ...hillside(columns, xs),
    ...threads(listed, columns, track, threadsTop),
    bend(track, rule),
    ...header(k, summary, columns, cursor).map(spent),
    ...feature(scene, summary, columns, track, rule),
    ...number(scene, summary, columns, track, rule),
    ...(compares ? [level(columns, xs[0], ys[0], look)] : []),
    ...(rule === "done"
      ? ending(summary, track, columns.left, threadsTop)
      : [cursorLine(columns, cursor)]),
    ...stepName(scene, summary, track, rule),
    ...rowNames(scene, summary, track, columns.left),
    ...rowEnds(scene, track, rule),
    ...listed,
  ];
}
