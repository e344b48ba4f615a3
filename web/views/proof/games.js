// The menu of sample games: one for each clause of `alter`.

import { say } from "../../generated/words/proof.js";
import { terms } from "../../words/values.js";
import { menu } from "../shared/menu.js";

/** @import { ProofSummary } from "../../generated/scenes.js" */
/** @import { ViewInput } from "../types.js" */

/** For a clause that the reader's input never reaches. */
const STAND_INS = [
  { digits: "38572", k: "1", crossed: "2,4" },
  { digits: "97385", k: "1", crossed: "3,4" },
  { digits: "9753", k: "1", crossed: "1,3" },
  { digits: "97385", k: "1", crossed: "2,4" },
  { digits: "8766678", k: "0", crossed: "1" },
  { digits: "8766678", k: "1", crossed: "1,4" },
];

/** The mirror image, for the smallest result. @param {string} digits */
const complement = (digits) => digits.replace(/\d/g, (digit) => `${9 - +digit}`);

/** @param {ProofSummary} summary @param {ViewInput} input */
export function sampleGames(summary, input) {
  const items = Object.values(say.games.names).map((named, i) => {
    const [name, own, other] = [
      `${i + 1}. ${named(terms(summary))}`,
      summary.games[i],
      STAND_INS[i],
    ];
    const digits = summary.smallest ? complement(other.digits) : other.digits;
    return /** @type {[string, () => void]} */ (
      own
        ? [name, () => input.change({ k: `${own.k}`, crossed: own.crossed.join(), frame: "0" })]
        : [say.games.other({ name }), () => input.visit({ ...other, digits })]
    );
  });
  return menu(say.games.title(), items);
}
