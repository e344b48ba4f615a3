import { say } from "../../generated/words/figure.js";
import { say as speech } from "../../generated/words/speech.js";
import { joined } from "../../words/format.js";
import { brief, inOrder, label, terms } from "../../words/values.js";

/** @import { Scene, Summary } from "../../generated/scenes.js" */
/** @import { Caption } from "../../words/format.js" */
/** @import { Wording } from "../../words/speech.js" */
/** @import { Piece } from "../../words/values.js" */

/** The sentence that a run ends on. @param {Summary} summary */
export function resultIs(summary) {
  if (summary.k === summary.n) return say.result.empty();
  const values = { ...terms(summary), result: inOrder(brief(summary.result), summary) };
  if (!summary.value) return say.result.plain(values);
  return say.result.padded({ ...values, value: brief(summary.value) });
}

/** Some elements, as they are read out. @param {Piece[]} pieces @param {Wording} wording */
export function listed(pieces, { spoken: most = 12 }) {
  const some = joined(pieces.slice(0, most).map(label)) || speech.nothing();
  return pieces.length > most ? speech.more({ some }) : some;
}

/** A run's first frame says what it is for. @param {Caption} words @param {Scene} scene @param {Summary} summary */
export const introduced = (words, { frame }, summary) =>
  frame || !summary.k
    ? words
    : { ...words, detail: `${say.task({ ...terms(summary), k: summary.k })} ${words.detail}` };
