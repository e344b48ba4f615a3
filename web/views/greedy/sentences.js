import { say } from "../../generated/words/greedy.js";
import { label, terms } from "../../words/values.js";
import { listed, resultIs } from "../shared/phrases.js";

/** @import { GreedyScene, Summary } from "../../generated/scenes.js" */
/** @import { Caption } from "../../words/format.js" */
/** @import { Wording } from "../../words/speech.js" */

/** @param {GreedyScene} scene @param {Summary} summary @returns {Caption} */
export function sentences(scene, summary) {
  const { rule, k, xs, ys, relation, walks } = scene;
  if (rule === "done")
    return { head: resultIs(summary), detail: say.done({ ...scene, ...terms(summary) }) };
  const values = {
    ...terms(summary),
    k,
    x: label(xs[0]),
    y: label(ys[0]),
    relation: relation ?? "",
  };
  if (rule === "foot" || rule === "last") return say[rule](values);
  const [round, walked, known] = walks[walks.length - 1];
  return {
    head: (relation === "=" ? say.level : say.slope)(values),
    detail: walked === known ? say.again({ round: round - 1 }) : say.walking({ ...values, round }),
  };
}

/** @param {GreedyScene} scene */
export function action({ rule, xs }) {
  if (rule !== "done") return say.actions[rule === "walk" ? "walk" : "drop"]({ x: label(xs[0]) });
}

/** @param {GreedyScene} scene @param {Summary & Wording} summary @returns {Caption} */
export function described(scene, summary) {
  const lists = {
    xs: listed(scene.xs.slice(0, summary.spoken ?? 12).reverse(), summary),
    ys: listed(scene.ys, summary),
    dropped: listed(scene.dropped, summary),
  };
  if (scene.rule === "done") return say.describedResult(lists);
  return say.described({ ...scene, ...terms(summary), ...lists });
}
