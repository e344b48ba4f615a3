import { say } from "../../generated/words/predict.js";
import { pick } from "../../words/format.js";
import { terms } from "../../words/values.js";
import { valuesOf } from "../zipper/sentences.js";

/** @import { PredictScene, RowScene, Summary } from "../../generated/scenes.js" */
/** @import { Caption } from "../../words/format.js" */

/** What a question gives. @param {RowScene} scene @param {Summary} summary */
export const state = (scene, summary) =>
  say.state({ ...valuesOf(scene, summary), number: scene.frame + 1 });

/** @param {RowScene} scene @param {boolean} again Whether one has just been answered. @param {Summary} summary */
export const question = (scene, again, summary) =>
  say.ask({ ...terms(summary), again, state: state(scene, summary) });

/** @param {string} choice @param {PredictScene} scene @param {Summary} summary @returns {Caption} */
export function objection(choice, scene, summary) {
  const reason = pick(say.objections, scene.objections[choice]);
  const detail = reason?.({ ...valuesOf(scene, summary), choice }) ?? "";
  return { head: say.wrong({ choice: pick(say.choices, choice)?.() ?? choice }), detail };
}
