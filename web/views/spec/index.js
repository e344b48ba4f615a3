// §1: exhaustive search, a level a frame.

import { html, nothing } from "lit/html.js";
import { say } from "../../generated/words/spec.js";
import { brief } from "../../words/values.js";
import { glossary } from "../shared/glossary.js";
import { equations, list } from "../shared/haskell.js";
import { introduced } from "../shared/phrases.js";
import { link } from "../shared/widgets.js";
import { picture } from "./picture.js";
import { announced, described, levelName, sentences } from "./sentences.js";
import styles from "./spec.css";

/** @import { Scene, SpecScene, SpecSummary, Summary } from "../../generated/scenes.js" */
/** @import { EquationRow } from "../shared/haskell.js" */
/** @import { View, ViewInput, ViewModule } from "../types.js" */

/** @type {EquationRow[]} */
const EQUATIONS = [
  ["solve k = maximum · stepᵏ · wrap", say.spoken.solve, "maximum", "done"],
  ["wrap x = [x]", say.spoken.wrap, "wrap"],
  ["step = concat · map drops", say.spoken.step, "step"],
  ["drops [x]    = [[]]\ndrops (x:xs) = xs : map (x:) (drops xs)", say.spoken.drops],
];

/** @satisfies {View} */
const view = {
  picture,
  /** @param {SpecScene} scene @param {SpecSummary} summary */
  words: (scene, summary) => introduced(sentences(scene, summary), scene, summary),
  described,
  announced,
  endsWithResult: true,
  /** @param {SpecScene} scene @param {Summary} summary */
  call({ rule, level, ys }, { n, k, smallest }) {
    if (rule === "done") return [`= ${list(ys, n - k)}`];
    const input = list(ys, n);
    if (rule === "wrap") return ["wrap ", input];
    const best = rule === "maximum" ? `${smallest ? "minimum" : "maximum"} (` : "";
    return [`${best}${levelName(level)} [`, input, best ? "])" : "]"];
  },
  equations: (scene, summary) => equations(EQUATIONS, scene.rule, summary),
  /** @param {Scene} _ @param {SpecSummary} summary @param {ViewInput} input */
  tools(_, { offer }, input) {
    if (input.locked || offer.digits === input.settings.digits) return nothing;
    const name = say.offer({ digits: brief(offer.digits), k: offer.k });
    return html`<p class="tools offer">${say.tooMany()}${link(name, () => input.visit(offer))}</p>`;
  },
};

/** @type {ViewModule} */
export const viewModule = {
  view,
  styles,
  glossary: glossary(say),
  savable: true,
  about: say.about,
};
