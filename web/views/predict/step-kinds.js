// Names the kind of a step, for the learner's summary and the teacher's report.

/** @import { PredictScene } from "../../generated/scenes.js" */
/** @import { ExerciseContext } from "../types.js" */

export const STEP_KINDS = [
  "push-on-empty",
  "push",
  "tie",
  "pop",
  "pop-again",
  "drop-tail",
  "reverse",
];

/** A push, by Python's reason why it is no pop. @type {Record<string, string>} */
const PUSHES = { tie: "tie", "no-head": "push-on-empty" };

/** @param {PredictScene} scene */
export function stepKind({ rule, objections, xs, ys }) {
  if (rule === "push") return PUSHES[objections.pop ?? ""] ?? rule;
  // Only a pop leaves a gap between the top of the stack and the next element.
  if (rule === "pop" && xs[0][0] + 1 < ys[0][0]) return "pop-again";
  return rule === "drop" ? "drop-tail" : rule;
}

/**
 * The kinds of step that were missed, in the order of the run.
 * @param {string} tries @param {ExerciseContext} context
 */
export async function missedKinds(tries, { scene }) {
  const missed = [...tries].flatMap((right, frame) => (right === "1" ? [] : scene(frame)));
  const scenes = /** @type {PredictScene[]} */ (await Promise.all(missed));
  return [...new Set(scenes.filter(Boolean).map(stepKind))];
}
