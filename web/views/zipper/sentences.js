import { say } from "../../generated/words/zipper.js";
import { label, terms } from "../../words/values.js";
import { list } from "../shared/haskell.js";
import { listed, resultIs } from "../shared/phrases.js";

/** @import { RowScene, Scene, Summary, ZipperSummary } from "../../generated/scenes.js" */
/** @import { Caption } from "../../words/format.js" */
/** @import { Piece } from "../../words/values.js" */

/** @param {RowScene} scene @param {Summary} summary */
const valuesOf = ({ k, xs, ys, relation, lengths: [depth, rest] }, summary) => ({
  ...terms(summary),
  k,
  left: k - 1,
  depth,
  rest,
  x: label(xs[0]),
  y: label(ys[0]),
  relation: relation ?? "",
});

/** After `drop k` the paper makes no further call. Its equation goes on to `reverse`. @param {Scene} scene @param {ZipperSummary} summary */
export const isAfterDrop = ({ rule }, { tail }) => rule === "reverse" && tail > 0;

/** @param {RowScene} scene @param {ZipperSummary} summary @returns {Caption} */
export function sentences(scene, summary) {
  const [{ rule, relation }, values] = [scene, valuesOf(scene, summary)];
  if (rule === "push")
    return (!relation ? say.first : relation === "=" ? say.tie : say.push)(values);
  if (isAfterDrop(scene, summary)) return { ...say.reverse(values), head: say.dropped() };
  if (rule === "pop" || rule === "drop" || rule === "reverse") return say[rule](values);
  const { steps, n, k } = summary;
  return {
    head: resultIs(summary),
    detail: k ? say.done({ ...values, steps, sum: n + k }) : say.untouched(),
  };
}

/** @param {RowScene} scene @param {ZipperSummary} summary */
export function gloss(scene, summary) {
  const { rule, lengths } = scene;
  const values = {
    ...valuesOf(scene, summary),
    xs: list(scene.xs, lengths[0]),
    ys: list(scene.ys, lengths[1]),
  };
  if (rule === "push") return (scene.relation ? say.gloss.push : say.gloss.first)(values);
  if (isAfterDrop(scene, summary)) return say.gloss.dropped(values);
  return rule === "pop" || rule === "drop" || rule === "reverse"
    ? say.gloss[rule](values)
    : say.gloss.done(summary);
}

/** @param {RowScene} scene @param {Summary} summary @returns {Caption} */
export function described(scene, summary) {
  const { rule, xs, ys, dropped } = scene;
  const values = {
    ...valuesOf(scene, summary),
    xs: (xs.length > 12 ? "… " : "") + listed(xs.slice(0, 12).reverse()),
    ys: listed(ys),
    dropped: listed(dropped),
  };
  if (rule === "done") return say.describedResult(values);
  const { head, detail } = say.described(values);
  if (rule !== "pop") return { head, detail };
  const begins = (/** @type {Piece} */ then) =>
    `${xs.length > 8 ? "… " : ""}${listed([...xs.slice(1, 8).reverse(), then])}`;
  return {
    head,
    detail: `${detail} ${say.describedFoot({ ...values, before: begins(xs[0]), after: begins(ys[0]) })}`,
  };
}
