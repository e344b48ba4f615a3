// The number as bars. Beneath it, each round leaves a row of the elements that it has visited.

import { say } from "../../generated/words/greedy.js";
import { say as names } from "../../generated/words/picture.js";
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
import { placeColumns } from "../../picture/columns.js";
import { box, clamp, line, text } from "../../picture/shapes.js";
import { terms } from "../../words/values.js";
import { countdown, header } from "../shared/header.js";
import { largeResult } from "../shared/result.js";
import { MAX_ROUNDS, rounds } from "./rounds.js";

/** @import { GreedyScene, GreedySummary } from "../../generated/scenes.js" */
/** @import { Shape, Size } from "../../picture/types.js" */

/** @param {GreedyScene} scene @param {number} left @param {number} right @param {number} y */
function tally(scene, left, right, y) {
  const half = (right - left) / 2;
  const repeats = [
    text("repeats", say.wasted(scene), right - 22, y, "end bold", 13, half - 10),
    box("legend", right - 18, y - 11, 18, 14, "waiting cell"),
  ];
  return [
    line("divider", left, y - 18, right - left, 0, "faint"),
    text("tally", say.tally(scene), left, y, "start ink bold", 13, half - 18),
    ...(scene.repeats ? repeats : []),
  ];
}

/** @param {GreedyScene} scene @param {GreedySummary} summary @param {Size} size @returns {Shape[]} */
export function picture(scene, summary, { width, height }) {
  const { rule, k, xs, ys, dropped, relation } = scene;
  const wide = width >= 480;
  const [left, right] = wide ? [20, width - 20] : [10, width - 10];
  const rows = clamp(summary.k, 1, MAX_ROUNDS);
  const step = Math.min(32, (height * 0.62 - 76) / rows);
  const roundsTop = height - 6 - rows * step;
  const area = { left: left + (wide ? 66 : 22), right, top: 64, base: roundsTop - 58 };
  const done = rule === "done";
  const cursor = done ? 0 : (ys[0]?.[0] ?? xs[0][0] + 1);
  const columns = placeColumns(summary, area, cursor, xs[0]?.[0]);

  const found = rule === "foot" || rule === "last";
  const [goal, look] = [terms(summary), found ? "pop" : "stacked"];
  const elements = [
    ...withLook(xs, (i) => (i ? "stacked" : look)),
    ...withLook(ys, () => (done ? "result" : "waiting")),
    ...withLook(dropped, () => DROPPED),
  ];
  const walk = () => [
    ...cursorLine(columns, cursor),
    ...(relation ? level(columns, xs[0], ys[0], look) : []),
    ...(found
      ? pointer(columns, columns.bar(xs[0]), names.foot(goal), xs[0][0])
      : nameOver(columns, xs[scene.lengths[0] - 1]?.[0] ?? -1, xs[0][0], names.hill(goal), look)),
  ];
  const room = { left: left + 80, right: right - 26, top: 4, bottom: 60 };
  const endsInFull = done && columns.count === summary.n;
  return [
    ...hillside(columns, xs),
    ...(endsInFull
      ? [...countdown(k, 0, left, room.left), ...largeResult(summary, room)]
      : header(k, summary, columns, cursor, left)),
    ...bars(columns, elements),
    ...(done ? [] : walk()),
    ...tally(scene, left, right, roundsTop - 7),
    ...rounds(scene, columns, { top: roundsTop, step, left, wide }),
  ];
}
