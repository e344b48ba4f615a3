// The four steps of gsolve, each as one motion: what moves, when, and what the picture calls it.

import { say as names } from "../../generated/words/picture.js";
import { say as words } from "../../generated/words/zipper.js";
import { DROPPED, nameOver, pointer } from "../../picture/bars.js";
import { bracket, leavesEarly, withRole } from "../../picture/shapes.js";
import { timeOf } from "../../picture/tween.js";
import { terms } from "../../words/values.js";
import { comparison, explained, stepName } from "./step-labels.js";

/** @import { RowScene } from "../../generated/scenes.js" */
/** @import { Shape } from "../../picture/types.js" */
/** @import { Layout } from "./layout.js" */

const say = words.picture;

/**
 * What a step does to one element.
 * @typedef {object} Fate
 * @property {string} look
 * @property {Partial<Shape>} [cell] How its cell moves, if not simply along the track.
 * @property {Shape["during"]} [thread] When its thread goes, if not with its cell.
 * @property {{look: string, at: number}} [bar] Its bar changes at the moment when its cell does.
 */

/**
 * @typedef {object} Motion
 * @property {string} look The colour of the step.
 * @property {number} leaving How many cells leave the front of their list.
 * @property {(i: number) => Fate} inXs
 * @property {(i: number) => Fate} inYs
 * @property {{count: number, at: number}} [drops] k counts down when the last of them has left.
 * @property {"xs" | "ys"} [towards] The list that cells join, by going round the bend.
 * @property {Shape[]} above What is named above the bars.
 * @property {Shape[]} between What is written between the lists.
 */

/** A long move skips the cells that are out of sight before and after it. @param {number} cells @param {Layout} layout */
export const distance = (cells, { track }) => Math.min(cells, 2 * track.count);

/** When the cell at an index of xs leaves the front. @param {number} i @param {number} moved */
const leavesAt = (i, moved) => timeOf(Math.min(1, (i + 0.5) / moved));

/** A name over the bars of the first so many cells of xs. @param {Layout} layout @param {number} count @param {string} name @param {string} look */
const nameOverXs = ({ scene: { xs }, columns }, count, name, look) =>
  count ? nameOver(columns, xs[count - 1]?.[0] ?? -1, xs[0][0], name, look) : [];

/** No motion, as while the step is a secret. Each motion says only how it differs. @param {Layout} layout @returns {Motion} */
function still(layout) {
  const { scene, summary, track } = layout;
  const hill = (track.hasNotes ? names.hill : say.hillIsXs)(terms(summary));
  return {
    look: "ink",
    leaving: 1,
    inXs: () => ({ look: "stacked" }),
    inYs: () => ({ look: "waiting" }),
    above: nameOverXs(layout, scene.lengths[0], hill, "stacked"),
    between: comparison(layout, "ink"),
  };
}

/** The head of ys goes round the bend, and every cell follows it one place. @param {Layout} layout @returns {Motion} */
function push(layout) {
  const at = timeOf(0.5);
  const pushed = { cell: { becomes: { look: "stacked cell", at } }, bar: { look: "stacked", at } };
  return {
    ...still(layout),
    look: "stacked",
    towards: "xs",
    inYs: (i) => ({ look: "waiting", ...(i === 0 && pushed) }),
    between: comparison(layout, "stacked", (y) => say.push({ y }), layout.scene.ys[0]),
  };
}

/** The head of xs is struck out and lifts off. Then the rest close up. @param {Layout} layout @returns {Motion} */
function pop(layout) {
  const { scene, summary, track, columns } = layout;
  const [foot, gone] = [scene.xs[0], 0.55];
  /** @type {Fate} */
  const popped = {
    look: "pop",
    cell: { during: [0, gone], exit: { along: undefined, y: track.top - track.h, strike: 1 } },
    thread: [0, 0.3],
    bar: { look: DROPPED, at: gone / 2 },
  };
  return {
    ...still(layout),
    look: "pop",
    inXs: (i) => (i ? { look: "stacked", cell: { during: [0.5, 0.86] } } : popped),
    drops: { count: 1, at: gone / 2 },
    above: pointer(columns, columns.bar(foot), names.foot(terms(summary)), foot[0]),
    between: comparison(layout, "pop", (x) => say.pop({ x }), foot),
  };
}

/** The first k cells of xs slide straight off its front, one after another. @param {Layout} layout @returns {Motion} */
function drop(layout) {
  const { scene, summary, track } = layout;
  const [{ k }, { x0, top, w, h, pitch, count }] = [scene, track];
  const moved = distance(k, layout);
  /** @param {number} i @returns {Fate} */
  const dropped = (i) => ({
    look: "drop",
    cell: { exit: { along: moved - i, opacity: 1, track: track.offTheFront, strike: 1 } },
    bar: { look: DROPPED, at: leavesAt(i, moved) },
  });
  const under = bracket(
    "drop bracket",
    x0,
    top + h + 7,
    (Math.min(k, count) - 1) * pitch + w,
    -4,
    "drop",
  );
  const name = stepName(layout, `drop ${k} xs`, "drop");
  return {
    ...still(layout),
    look: "drop",
    leaving: k,
    inXs: (i) => (i < k ? dropped(i) : { look: "stacked" }),
    drops: { count: k, at: leavesAt(k - 1, moved) },
    above: nameOverXs(layout, k, say.tail(terms(summary)), "drop"),
    between: [
      ...withRole("step", leavesEarly(under)),
      ...explained(layout, { ...name, x: x0, y: name.y + 7 }, say.dropMeans({ k })),
    ],
  };
}

/** Every cell of xs goes back round the bend, in front of ys. @param {Layout} layout @returns {Motion} */
function reverse(layout) {
  const { scene, summary } = layout;
  const moved = distance(scene.lengths[0], layout);
  const name = stepName(layout, summary.tail ? "reverse xs" : "reverse xs ++ ys", "result");
  return {
    ...still(layout),
    look: "result",
    leaving: scene.lengths[0],
    towards: "ys",
    inXs(i) {
      const at = leavesAt(i, moved);
      const cell = { exit: { along: moved - i, opacity: 1 }, becomes: { look: "result cell", at } };
      return { look: "stacked", cell, bar: { look: "result", at } };
    },
    inYs: (i) => ({ look: "waiting", cell: { exit: { along: i + 1 + moved, opacity: 1 } } }),
    between: explained(layout, name, say.reverseMeans(terms(summary))),
  };
}

/** The end of `reverse`: the cells of the result come from round the bend. @param {Layout} layout @returns {Motion} */
function done(layout) {
  const { n } = layout.summary;
  const enter = (/** @type {number} */ i) => ({ along: i + 1 - distance(n, layout), opacity: 1 });
  return {
    ...still(layout),
    leaving: n,
    inYs: (i) => ({ look: "result", cell: { enter: enter(i) } }),
  };
}

/** @param {string} rule @param {Layout} layout */
export const motionOf = (rule, layout) =>
  (({ push, pop, drop, reverse, done })[rule] ?? still)(layout);

/** Many cells move in a `drop` or a `reverse`, and each should be seen. @param {RowScene} scene */
export const duration = ({ rule, k, lengths: [depth] }) =>
  1 + Math.min(3.5, { drop: 0.3 * k, reverse: 0.55 * depth }[rule] ?? 0);
