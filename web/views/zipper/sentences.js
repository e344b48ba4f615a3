import { say } from "../../generated/words/zipper.js";
import { label, terms } from "../../words/values.js";
import { listed, resultIs } from "../shared/phrases.js";

/** @import { ElementHistory, RowScene, Scene, Summary, ZipperSummary } from "../../generated/scenes.js" */
/** @import { Caption } from "../../words/format.js" */

/** @param {RowScene} scene @param {Summary} summary */
export const valuesOf = ({ k, xs, ys, relation, lengths: [depth, rest] }, summary) => ({
  ...terms(summary),
  k,
  depth,
  rest,
  x: label(xs[0]),
  y: label(ys[0]),
  relation: relation ?? "",
});

/** After `drop k` the paper makes no further call. Its equation goes on to `reverse`. @param {Scene} scene @param {ZipperSummary} summary */
export const isAfterDrop = ({ rule }, { tail }) => rule === "reverse" && tail > 0;

/** The first pop gives the reason. A later one says only what is new about it. @param {RowScene} scene @param {Summary} summary */
function whyPop({ k, xs, ys }, summary) {
  if (k === summary.k) return say.why.firstPop;
  if (k === 1) return say.why.lastPop;
  return xs[0][0] + 1 < ys[0][0] ? say.why.popAgain : say.why.pop;
}

/** Whether a push is the first to make xs two long: till now, each push was followed by a pop. @param {RowScene} scene @param {Summary} summary */
const isFirstPair = ({ frame, lengths: [depth], k }, summary) =>
  depth === 1 &&
  summary.marks.slice(0, summary.k - k).every(([at], i) => at === 2 * i + 1) &&
  frame === 2 * (summary.k - k) + 1;

/** @param {RowScene} scene @param {ZipperSummary} summary @returns {Caption} */
export function sentences(scene, summary) {
  const [{ frame, rule, relation }, values] = [scene, valuesOf(scene, summary)];
  if (rule === "push" && !relation)
    return { head: say.first(values), detail: (frame ? say.why.emptied : say.why.start)(values) };
  if (rule === "push") {
    const words = (relation === "=" ? say.tie : say.push)(values);
    return isFirstPair(scene, summary) ? { ...words, detail: say.why.backwards() } : words;
  }
  if (rule === "pop") return { head: say.pop(values), detail: whyPop(scene, summary)(values) };
  if (rule === "drop" || rule === "reverse") return say[rule](values);
  return { head: resultIs(summary), detail: summary.k ? say.done(values) : say.untouched() };
}

/** The step, and what it does to the stack and to k. @param {RowScene} scene @param {ZipperSummary} summary @returns {Caption} */
export function announced(scene, summary) {
  const [{ rule, k, xs, lengths }, words] = [scene, sentences(scene, summary)];
  const change = {
    push: () => say.change.push({ depth: lengths[0] + 1 }),
    pop: () => (xs[1] ? say.change.pop : say.change.emptied)({ top: label(xs[1]), k: k - 1 }),
    drop: () => say.change.drop({ depth: lengths[0] - k }),
  }[rule];
  return change ? { ...words, detail: change() } : words;
}

/** @param {RowScene} scene @param {Summary} summary */
export function action(scene, summary) {
  const { rule } = scene;
  if (rule === "push" || rule === "pop") return say.picture[rule](valuesOf(scene, summary));
}

/** @param {RowScene} scene @param {Summary} summary @returns {Caption} */
export function described(scene, summary) {
  const { rule, xs, ys, dropped } = scene;
  const lists = {
    xs: listed(xs, summary),
    ys: listed(ys, summary),
    dropped: listed(dropped, summary),
  };
  return (rule === "done" ? say.describedResult : say.described)({
    ...valuesOf(scene, summary),
    ...lists,
  });
}

/** What happens to an element, up to a frame that the reader may not see. @param {string} name @param {ElementHistory} history @param {number} limit */
export function followed(name, { pushed, removed, rule }, limit) {
  const values = { name, pushed: pushed ?? 0, removed: removed ?? 0 };
  const isKnown = (/** @type {number | null} */ frame) => frame !== null && frame < limit;
  if (isKnown(removed))
    return (rule === "pop" ? say.followed.popped : say.followed.dropped)(values);
  if (Number.isFinite(limit)) return isKnown(pushed) ? say.followed.pushed(values) : "";
  return (pushed === null ? say.followed.unread : say.followed.kept)(values);
}
