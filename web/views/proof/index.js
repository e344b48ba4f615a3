// §4: the greedy condition as a game. The reader crosses out; `alter` answers beneath.

import { html, nothing } from "lit/html.js";
import { say } from "../../generated/words/proof.js";
import { clip } from "../../picture/measure.js";
import { inOrder, terms } from "../../words/values.js";
import crossing from "../shared/crossing.css";
import { buttons, clear, minWidth, unplayable } from "../shared/crossing.js";
import { glossary } from "../shared/glossary.js";
import { equations } from "../shared/haskell.js";
import { speakable } from "../shared/speakable.js";
import { Vocabulary } from "../shared/vocabulary.js";
import { picture } from "./picture.js";
import styles from "./proof.css";
import { described, lemmas, sentences } from "./sentences.js";

/** @import { ProofScene, ProofSummary, Scene, Summary } from "../../generated/scenes.js" */
/** @import { Settings } from "../../runtime/types.js" */
/** @import { EquationRow } from "../shared/haskell.js" */
/** @import { View, ViewInput, ViewModule } from "../types.js" */

/** A game that reaches each clause, in the order of the clauses. */
const GAMES = [
  { digits: "38572", k: "1", crossed: "2,4" },
  { digits: "97385", k: "1", crossed: "3,4" },
  { digits: "9753", k: "1", crossed: "1,3" },
  { digits: "97385", k: "1", crossed: "2,4" },
  { digits: "8766678", k: "0", crossed: "2" },
  { digits: "8766678", k: "1", crossed: "1,4" },
];

/** @type {EquationRow[]} */
const EQUATIONS = [
  ["1 alter (keep ds) (this x<y)\n    = del (keep (deleteAny ds))", say.spoken[1], 1],
  ["2 alter (keep ds) (next x≥y ft)\n    = keep (alter ds ft)", say.spoken[2], 2],
  ["3 alter (del end) last\n    = del end", say.spoken[3], 3],
  ["4 alter (del ds) (this x<y)\n    = del ds", say.spoken[4], 4],
  ["5 alter {k=0} (del ds) (next x≥y ft)\n    = keep (delfoot ft)", say.spoken[5], 5],
  ["6 alter {k=1+k} (del ds) (next x≥y ft)\n    = del (alter ds ft)", say.spoken[6], 6],
];

const GLOSSARY = glossary(say);

/** @satisfies {View} */
const view = {
  picture,
  words: sentences,
  described,
  minWidth,
  /** @param {ProofScene} scene @param {ProofSummary} summary */
  call({ rule, at: place, k }, { crossed, foot, n, mono, kind }) {
    const at = place ?? 0;
    if (rule === "done")
      return ["dels xs (alter ds ft) = ", inOrder(clip(mono?.ours ?? "", 1, 16), { kind })];
    const d = crossed.includes(at) ? "del" : "keep";
    const f = at < foot ? "(next …)" : at < n - 1 ? "(this …)" : "last";
    return [`alter {k=${k}} `, rule === "alter" ? `(${d} …) ${f}` : "ds ft"];
  },
  /** @param {ProofScene} scene @param {Summary} summary */
  equations: (scene, summary) => equations(EQUATIONS, scene.clause, summary),

  /** @param {ProofScene} scene @param {ProofSummary} summary @param {ViewInput} input */
  overlay: ({ ys }, summary, input) => buttons(ys, summary, input),

  /** @param {Scene} _ @param {Summary} __ @param {ViewInput} input */
  tools(_, __, input) {
    const game = (/** @type {Settings} */ settings, /** @type {number} */ i) =>
      html`<button class="quiet" aria-label=${say.game({ clause: i + 1 })}
        @click=${() => input.visit({ goal: null, ...settings })}>${i + 1}</button>`;
    return html`<p class="tools">
      ${clear(input)}
      ${input.locked ? nothing : html`<span class="games">${say.games()}${GAMES.map(game)}</span>`}
    </p>`;
  },

  /** @param {ProofSummary} summary */
  extras(summary) {
    const { mono, smallest } = summary;
    if (!mono) return nothing;
    const vocabulary = Vocabulary.of(GLOSSARY, summary);
    const [prose, code] = [vocabulary.marker("prose"), vocabulary.marker("code")];
    /** @param {keyof ReturnType<typeof lemmas>} name @param {string} type */
    const lemma = (name, type) =>
      html`<section><h2>${say.titles[name](terms(summary))}</h2><p>${speakable((voiced) => lemmas(mono, voiced(summary))[name], prose)}</p>
        <pre translate="no"><small translate="yes">${say.inThePaper()}</small><span class="spoken" translate="yes">${say.types[name](terms(summary))}</span> ${code(`${name}\n${type}`)}</pre></section>`;
    return html`${lemma("mono", "dels xs ds ⊴ dels xs (alter ds ft)")}
      ${lemma("unfoot", "IsDel i (alter ds ft)")}
      ${lemma("monoAux", `x ${smallest ? "≤" : "≥"} y → (y:ys) ⊴\n  (x : dels (y:ys) (delfoot ft))`)}`;
  },
};

/** @type {ViewModule} */
export const viewModule = {
  view,
  unplayable: unplayable(view),
  styles: crossing + styles,
  glossary: GLOSSARY,
  savable: true,
  about: say.about,
  kLabel: say.k,
};
