// §4: the greedy condition as a game. The reader crosses out; `alter` answers beneath.

import { html, nothing } from "lit/html.js";
import { say } from "../../generated/words/proof.js";
import { clip } from "../../picture/measure.js";
import { inOrder, terms } from "../../words/values.js";
import crossing from "../shared/crossing.css";
import { buttons, clear, minWidth, unplayable } from "../shared/crossing.js";
import { glossary } from "../shared/glossary.js";
import { equations } from "../shared/haskell.js";
import { Vocabulary } from "../shared/vocabulary.js";
import { sampleGames } from "./games.js";
import { lemmaNotes, lemmaSections } from "./lemmas.js";
import { picture } from "./picture.js";
import styles from "./proof.css";
import { described, sentences } from "./sentences.js";

/** @import { ProofScene, ProofSummary, Scene, Summary } from "../../generated/scenes.js" */
/** @import { Size } from "../../picture/types.js" */
/** @import { EquationRow } from "../shared/haskell.js" */
/** @import { View, ViewInput, ViewModule } from "../types.js" */

/** Before the game starts, the program is the two types that it is played with. @type {EquationRow[]} */
const TYPES = [
  [
    "end  :: Dels 0 []\nkeep :: Dels k xs → Dels k (x:xs)\ndel  :: Dels k xs → Dels (1+k) (x:xs)",
    say.types.dels,
  ],
  [
    "last :: HFoot 0 [x]\nthis :: x < y → HFoot 0 (x:y:xs)\nnext :: x ≥ y → HFoot i (y:xs) → HFoot (1+i) (x:y:xs)",
    say.types.hfoot,
  ],
];

/** @type {EquationRow[]} */
const ALTER = [
  ["  alter :: Dels (1+k) xs → HFoot i xs → Dels (1+k) xs", say.types.alter],
  ["1 alter (keep ds) (this x<y)    = del (keep (deleteAny ds))", say.spoken[1], 1],
  ["2 alter (keep ds) (next x≥y ft) = keep (alter ds ft)", say.spoken[2], 2],
  ["3 alter (del end) last          = del end", say.spoken[3], 3],
  ["4 alter (del ds)  (this x<y)    = del ds", say.spoken[4], 4],
  ["5 alter {k=0} (del ds) (next x≥y ft)    = keep (delfoot ft)", say.spoken[5], 5],
  ["6 alter {k=1+k′} (del ds) (next x≥y ft) = del (alter ds ft)", say.spoken[6], 6],
];

const GLOSSARY = glossary(say);

/** @satisfies {View} */
const view = {
  /** @param {ProofScene} scene @param {ProofSummary} summary @param {Size} size */
  picture: (scene, summary, size) => picture(scene, summary, size, true),
  /** @param {ProofScene} scene @param {ProofSummary} summary */
  words(scene, summary) {
    const words = sentences(scene, summary);
    return scene.frame || summary.missing ? words : { ...words, detail: say.roles(terms(summary)) };
  },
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
  equations: (scene, summary) => equations(scene.frame ? ALTER : TYPES, scene.clause, summary),
  /** @param {ProofScene} scene @param {ProofSummary} summary @param {ViewInput} input */
  overlay: ({ ys }, summary, input) => buttons(ys, summary, input),
  /** @param {Scene} _ @param {ProofSummary} summary @param {ViewInput} input */
  tools: (_, summary, input) =>
    html`<div class="tools">
      ${clear(input)}${input.locked ? nothing : html`<span class="games">${sampleGames(summary, input)}</span>`}
    </div>`,
  notes: lemmaNotes,
  /** @param {ProofSummary} summary */
  extras: (summary) => lemmaSections(summary, Vocabulary.of(GLOSSARY, summary)),
};

/** @satisfies {View} */
const withoutSymbols = {
  ...view,
  words: sentences,
  /** @param {ProofScene} scene @param {ProofSummary} summary @param {Size} size */
  picture: (scene, summary, size) => picture(scene, summary, size, false),
};

const PLAYABLE = [withoutSymbols, view];
const UNPLAYABLE = PLAYABLE.map(unplayable);

/** @type {ViewModule} */
export const viewModule = {
  view,
  adapt: ({ playable, symbols }) => (playable ? PLAYABLE : UNPLAYABLE)[+symbols],
  upgrade: ({ summary, scenes }) => ({ summary: { ...summary, games: [] }, scenes }),
  styles: crossing + styles,
  glossary: GLOSSARY,
  savable: true,
  about: say.about,
  kLabel: say.k,
};
