// The zipper, a layer at a time: k, the number as bars, and the two lists beneath it.

import { say as names } from "../../generated/words/picture.js";
import { say as words } from "../../generated/words/zipper.js";
import { bars, cursorLine, DROPPED, hillside, level, withLook } from "../../picture/bars.js";
import { leavesEarly, text, withRole } from "../../picture/shapes.js";
import { terms } from "../../words/values.js";
import { header } from "../shared/header.js";
import { largeResult } from "../shared/result.js";
import { cells, threads } from "./cells.js";
import { layOut } from "./layout.js";
import { bend, rowEnds, rowNames, topMark } from "./list-labels.js";
import { motionOf } from "./motions.js";

/** @import { RowScene, ZipperSummary } from "../../generated/scenes.js" */
/** @import { Shape, Size } from "../../picture/types.js" */
/** @import { Layout } from "./layout.js" */
/** @import { Motion } from "./motions.js" */

const say = words.picture;

/** @param {Layout} layout @param {Motion} motion @returns {Shape[]} */
function numberAsBars(
  { scene: { rule, xs, ys, dropped }, summary, columns },
  { inXs, inYs, towards },
) {
  const elements = [
    ...withLook(xs, (i) => inXs(i).look),
    ...withLook(ys, (i) => inYs(i).look),
    ...withLook(dropped, () => DROPPED),
  ];
  const changes = new Map([
    ...xs.map(([at], i) => /** @type {const} */ ([at, inXs(i).bar])),
    ...ys.map(([at], i) => /** @type {const} */ ([at, inYs(i).bar])),
  ]);
  return bars(columns, elements).map((shape) => {
    const { key, role, position = -1 } = shape;
    // The result is shown from its start. Bars from elsewhere in a long input do not slide there.
    if (rule === "done" && columns.count < summary.n) return { ...shape, key: `result ${key}` };
    // After a push the top of the stack is beside the cursor, and so is no longer pinned.
    const makesWay = towards === "xs" && (role === "break" || position === columns.pinned);
    return makesWay ? leavesEarly(shape) : { ...shape, becomes: changes.get(position) };
  });
}

/** The top line, whose k counts down during a step that drops. @param {Layout} layout @param {Motion} motion */
function countdown({ scene: { k }, summary, columns, cursor }, { drops }) {
  return header(k, summary, columns, cursor).map((shape) => {
    if (!drops) return shape;
    const [{ role, index = 0 }, { at }, left] = [shape, drops, k - drops.count];
    if (role === "k") return { ...shape, becomes: { at, text: names.k({ k: left }) } };
    const isSpent = role === "dot" && index >= left;
    return isSpent ? { ...shape, becomes: { at, look: "waiting hollow" } } : shape;
  });
}

/** The first frame states the task, and the last one why the run was short. @param {Layout} layout */
function remark({ scene: { frame, rule, k }, summary, columns: { left, right, top } }) {
  /** @param {string} line */
  const shape = (line) =>
    text(`remark ${frame}`, line, (left + right) / 2, top - 15, "ink", 14, right - left);
  if (!frame && k) return withRole("task", shape(say.goal({ ...terms(summary), k })));
  return rule === "done" && summary.k
    ? withRole("conclusion", shape(say.linear(terms(summary))))
    : [];
}

/** The result, and how few steps it took. @param {Layout} layout */
function ending({
  summary,
  track: { right, ysTop, hasNotes, count },
  columns: { left },
  threadsTop: top,
}) {
  const pops = summary.k - summary.tail;
  const pushes = summary.steps - pops - +(summary.tail > 0);
  const tally = say.tally({ pushes, pops, tail: summary.tail });
  return [
    ...(summary.k
      ? [text("tally", tally, (left + right) / 2, top + 13, "ink", 13, right - left)]
      : []),
    ...largeResult(summary, {
      left,
      right,
      top: top + 18,
      bottom: ysTop - (hasNotes ? 2 : 14), // The row's name may be above its cells.
      // The cells beneath may show all of a result that this would shorten.
    }).filter((shape) => !shape.text?.includes("…") || summary.n - summary.k > count),
  ];
}

/**
 * @param {RowScene} scene @param {ZipperSummary} summary @param {Size} size
 * @param {string} rule The rule to show, which an exercise may keep secret.
 */
export function zipperPicture(scene, summary, size, rule = scene.rule) {
  const layout = layOut(scene, summary, size);
  const [{ xs, ys, k }, { columns, cursor }] = [scene, layout];
  const motion = motionOf(rule, layout);
  const listed = cells(layout, motion);
  const compares = k > 0 && xs.length > 0 && ys.length > 0;
  return [
    ...hillside(columns, xs),
    ...threads(listed, layout, motion),
    ...bend(layout.track, motion.towards, motion.look),
    ...countdown(layout, motion),
    ...remark(layout),
    ...motion.above,
    ...numberAsBars(layout, motion),
    ...(compares ? level(columns, xs[0], ys[0], motion.look) : []),
    ...(rule === "done" ? ending(layout) : cursorLine(columns, cursor)),
    ...motion.between,
    ...rowNames(layout),
    ...topMark(layout),
    ...rowEnds(scene.lengths, layout.track, motion.towards).filter(
      ({ y }) => rule !== "done" || y > layout.track.ysTop,
    ),
    ...listed,
  ];
}
