import { say } from "../../generated/words/proof.js";
import { joined } from "../../words/format.js";
import { brief, inOrder, label, terms } from "../../words/values.js";
import { listed } from "../shared/phrases.js";
import { results } from "./results.js";

/** @import { Comparison, ProofScene, ProofSummary, Summary } from "../../generated/scenes.js" */
/** @import { Caption } from "../../words/format.js" */
/** @import { Piece } from "../../words/values.js" */

/** @param {string} list @param {Summary} summary */
export const remains = (list, summary, most = 32) =>
  inOrder(brief(list, most), summary) || say.nothing();

/** @param {Comparison} comparison @param {Summary} summary */
const compared = ({ theirs, ours, relation, holds }, summary) => ({
  comparison: `${remains(theirs, summary)} ${relation} ${remains(ours, summary)}`,
  holds,
});

/** How the game was decided, and by which two elements. @param {ProofScene} scene @param {ProofSummary} summary */
function ending(scene, summary) {
  const { theirs, ours, difference } = results(scene, summary);
  if (!difference) return { ending: "same", theirs: "", ours: "" };
  const [a, b] = [theirs, ours].map((pieces) => label(pieces[difference.place]));
  return { ending: summary.monoAux ? "waited" : "foot", theirs: a, ours: b };
}

/** @param {ProofScene} scene @param {ProofSummary} summary @returns {Caption} */
export function sentences(scene, summary) {
  const [{ rule, clause, at, ys, relation, k }, { missing, mono }] = [scene, summary];
  const game = { ...terms(summary), all: 1 + summary.k };
  if (missing > 0) return say.tooFew({ ...game, missing });
  if (!mono) return say.tooMany({ ...game, extra: -missing });
  if (rule === "challenge")
    return say.challenge({ ...game, theirs: remains(mono.theirs, summary) });
  if (!clause || at === null) {
    // The sentence is about the rival, so its result comes first.
    const sign = { "<": ">", "=": "=", ">": "<" }[mono.relation];
    const comparison = `${remains(mono.ours, summary)} ${sign} ${remains(mono.theirs, summary)}`;
    return say.done({ ...game, comparison, ...ending(scene, summary) });
  }
  const values = { ...game, k, x: label(ys[at]), y: label(ys[at + 1]), relation: relation ?? "" };
  return Object.values(say.clauses)[clause - 1](values);
}

/** How each lemma fares in this game. @param {Comparison} mono @param {ProofSummary} summary */
export function lemmas(mono, summary) {
  const { monoAux, unfoot, foot } = summary;
  const { goal } = terms(summary);
  return {
    mono: say.mono({ goal, ...compared(mono, summary) }),
    unfoot: say.unfoot({ goal, holds: !!unfoot, foot }),
    monoAux: monoAux ? say.monoAux({ goal, ...compared(monoAux, summary) }) : say.noAux(),
  };
}

/** @param {ProofScene} scene @param {ProofSummary} summary @returns {Caption} */
export function described({ rule, ys, answer }, summary) {
  const { foot, crossed } = summary;
  const placed = (/** @type {Piece[]} */ pieces) =>
    joined(pieces.map((piece) => say.placed({ text: label(piece), i: piece[0] + 1 }))) ||
    say.nothing();
  const [ours, theirs] = [
    ys.filter(([i]) => answer[i] === "del"),
    ys.filter(([i]) => crossed.includes(i)),
  ].map(placed);
  const words = say.described({
    ...terms(summary),
    ys: listed(ys, summary),
    x: label(ys[foot]),
    foot: foot + 1,
    ours,
    theirs,
  });
  return rule === "challenge" ? { ...words, head: "" } : words;
}
