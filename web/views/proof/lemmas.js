// The three lemmas: as sections beneath the figure, and as pictures to present.

import { html, nothing } from "lit/html.js";
import { say } from "../../generated/words/proof.js";
import { terms } from "../../words/values.js";
import { equations, forGoal } from "../shared/haskell.js";
import { speakable } from "../shared/speakable.js";
import { picture } from "./picture.js";
import { described, lemmas } from "./sentences.js";

/** @import { ProofScene, ProofSummary } from "../../generated/scenes.js" */
/** @import { EquationRow } from "../shared/haskell.js" */
/** @import { Vocabulary } from "../shared/vocabulary.js" */
/** @import { View } from "../types.js" */

const TYPES = {
  mono: "dels xs ds ⊴ dels xs (alter ds ft)",
  monoAux: "x ≥ y → (y:ys) ⊴\n  (x : dels (y:ys) (delfoot ft))",
  unfoot: "IsDel i (alter ds ft)",
};
const NAMES = /** @type {(keyof typeof TYPES)[]} */ (Object.keys(TYPES));

/** @type {EquationRow[]} */
const ROWS = NAMES.map((name) => [
  `${name.padEnd(7)} :: ${TYPES[name].replace("\n ", "\n".padEnd(11))}`,
  say.types[name],
  name,
]);

/** @param {ProofSummary} summary @param {Vocabulary} vocabulary */
export function lemmaSections(summary, vocabulary) {
  const { mono } = summary;
  if (!mono) return nothing;
  const [prose, code] = [vocabulary.marker("prose"), vocabulary.marker("code")];
  const section = (/** @type {keyof typeof TYPES} */ name) =>
    html`<section><h2>${say.titles[name](terms(summary))}</h2><p>${speakable((voiced) => lemmas(mono, voiced(summary))[name], prose)}</p>
      <pre translate="no"><small translate="yes">${say.inThePaper()}</small><span class="spoken" translate="yes">${say.types[name](terms(summary))}</span> ${code(`${name}\n${forGoal(TYPES[name], summary)}`)}</pre></section>`;
  return html`${NAMES.map(section)}`;
}

/** @param {keyof typeof TYPES} name @returns {View} */
const note = (name) => ({
  /** @param {ProofScene} scene @param {ProofSummary} summary */
  picture(scene, summary, size) {
    // unfoot is about one column of the answer, and not about the results.
    const shown = name === "unfoot" ? { ...scene, rule: "alter", at: summary.foot } : scene;
    return picture(shown, summary, size, true);
  },
  words: (_, summary) => ({
    head: say.titles[name](terms(summary)),
    detail: say.notes[name](terms(summary)),
  }),
  described,
  equations: (_, summary) => equations(ROWS, name, summary),
});

const [mono, monoAux, unfoot] = NAMES.map(note);

/** monoAux is presented only if the game has needed it. @param {ProofSummary} summary @returns {Record<string, View>} */
export const lemmaNotes = (summary) =>
  summary.mono ? { mono, ...(summary.monoAux && { monoAux }), unfoot } : {};
