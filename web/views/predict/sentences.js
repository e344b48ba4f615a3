import { say } from "../../generated/words/predict.js";
import { pick } from "../../words/format.js";
import { valuesOf } from "../zipper/sentences.js";

/** @import { PredictScene, RowScene, Summary } from "../../generated/scenes.js" */
/** @import { Caption } from "../../words/format.js" */

/** @param {RowScene} scene @param {boolean} again Whether one has just been answered. @param {Summary} summary */
export const question = (scene, again, summary) =>
  say.ask({ ...valuesOf(scene, summary), again, number: scene.frame + 1 });

/** @param {string} choice @param {PredictScene} scene @param {Summary} summary @returns {Caption} */
export function objection(choice, scene, summary) {
  const reason = pick(say.objections, scene.objections[choice]);
  const detail = reason?.({ ...valuesOf(scene, summary), choice }) ?? "";
  return { head: say.wrong({ choice: pick(say.choices, choice)?.() ?? choice }), detail };
}
