import { say } from "../../generated/words/lecture.js";
import { pick } from "../../words/format.js";
import { brief } from "../../words/values.js";

/** @import { LectureScene } from "../../generated/scenes.js" */
/** @import { Deck } from "./deck.js" */

/** @param {LectureScene} scene */
const goalOf = ({ attributes: { goal } }) => ({ goal });

/** @param {LectureScene} scene */
export const partTitle = (scene) => pick(say.parts, `${scene.part}`)?.() ?? "";

/** @param {LectureScene} scene */
export const sceneTitle = (scene) => pick(say.scenes, scene.name)?.(goalOf(scene)) ?? "";

/** Where a scene is in the whole. @param {LectureScene} scene @param {Deck} deck */
export const placeOf = (scene, { parts }) =>
  say.place({ part: parts.indexOf(scene.part) + 1, parts: parts.length, title: partTitle(scene) });

/** Empty if the scene is on the teacher's example. @param {LectureScene} scene */
export function whyReplaced(scene) {
  const { view, digits, k } = scene.attributes;
  const reason = pick(say.unsuited, scene.unsuited)?.(goalOf(scene));
  const hasOwnK = view === "proof" || scene.name === "foot";
  return reason ? say.replaced({ reason, digits: brief(digits, 24), k, hasOwnK }) : "";
}
