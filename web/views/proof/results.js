// What the two players are left with.

/** @import { Difference, ProofScene, ProofSummary } from "../../generated/scenes.js" */

/**
 * Elements are equal exactly when their bars are equally high.
 * @param {ProofScene} scene The last one. @param {ProofSummary} summary
 */
export function results({ ys, answer }, { crossed, mono }) {
  const theirs = ys.filter(([i]) => !crossed.includes(i));
  const ours = ys.filter(([i]) => answer[i] === "keep");
  const place = theirs.findIndex(([, , height], i) => height !== ours[i][2]);
  /** @type {Difference | null} */
  const difference = mono && place >= 0 ? { place, relation: mono.relation } : null;
  return { theirs, ours, difference };
}
