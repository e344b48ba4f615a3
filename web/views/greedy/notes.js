// What follows a presented run: why greedy needs a proof, what does hold, and what it costs.

import { say } from "../../generated/words/greedy.js";
import { equations } from "../shared/haskell.js";
import { chart, chartDescribed } from "./cost-chart.js";
import { counterexample } from "./counterexample.js";
import { listsOf } from "./monotonicity.js";
import { described } from "./sentences.js";
import { fitsWish, wish } from "./wish.js";

/** @import { GreedySummary, Scene } from "../../generated/scenes.js" */
/** @import { Wording } from "../../words/speech.js" */
/** @import { EquationRow } from "../shared/haskell.js" */
/** @import { View } from "../types.js" */

/** With the paper's numbers. @type {EquationRow[]} */
const CLAIMS = [
  ["(1) maximum · stepᵏ · wrap = gstepᵏ", say.spoken.wish],
  [
    "(2) xs ⊴ ys ⇒ ∀ xs′ ∈ drops xs :\n      ∃ ys′ ∈ drops ys : xs′ ⊴ ys′",
    say.spoken.monotonic,
    "fails",
  ],
  [
    "(3) ∀ xs′ ∈ step¹⁺ᵏ [xs] :\n      ∃ zs ∈ stepᵏ [gstep xs] : xs′ ⊴ zs",
    say.spoken.condition,
    "holds",
  ],
];

/** @type {EquationRow[]} */
const COSTS = [
  [
    "maximum · stepᵏ · wrap   O(nᵏ)\ngstepᵏ                   O(kn)\ngsolve k []              O(n)",
    say.spoken.costs,
  ],
];

/** @param {"fails" | "holds"} claim @returns {View} */
function aboutMonotonicity(claim) {
  /** @param {Scene} _ @param {GreedySummary & Wording} summary */
  const words = (_, { paper, spoken }) =>
    say.notes[claim](listsOf(paper, { kind: "digits", spoken }));
  return {
    /** @param {GreedySummary} summary */
    picture: (_, summary, size) => counterexample(summary, size, claim === "holds"),
    words,
    described: words,
    equations: (_, summary) =>
      equations(CLAIMS.slice(0, claim === "holds" ? 3 : 2), claim, summary),
    timelineCaption: say.timeline,
  };
}

/** @type {View} */
const WISH = {
  picture: wish,
  words: () => say.notes.wish(),
  described,
  equations: (_, summary) =>
    equations(
      [
        ["gstep = maximum · drops", say.spoken.best],
        [CLAIMS[0][0], say.spoken.wish, "wish"],
      ],
      "wish",
      summary,
    ),
  timelineCaption: say.timeline,
};

/** @type {Record<string, View>} */
const NOTES = {
  fails: aboutMonotonicity("fails"),
  holds: aboutMonotonicity("holds"),
  cost: {
    picture: (_, __, size) => chart(size),
    words: () => ({ head: say.cost.title(), detail: say.notes.cost() }),
    described: () => ({ head: chartDescribed(), detail: "" }),
    equations: (_, summary) => equations(COSTS, null, summary),
    timelineCaption: say.timeline,
  },
};

/** @param {GreedySummary} summary */
export const notesOf = (summary) => (fitsWish(summary) ? { wish: WISH, ...NOTES } : NOTES);
