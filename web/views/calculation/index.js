// The paper's calculations, a line a frame.

import { html, nothing } from "lit/html.js";
import { say } from "../../generated/words/calculation.js";
import { say as proof } from "../../generated/words/proof.js";
import { terms } from "../../words/values.js";
import { glossary } from "../shared/glossary.js";
import { forGoal } from "../shared/haskell.js";
import styles from "./calculation.css";
import { picture } from "./picture.js";
import { announced, described, sentences } from "./sentences.js";
import { stepsOf } from "./steps.js";
import { lineAloud } from "./text.js";

/** @import { CalculationScene, CalculationSummary, Scene } from "../../generated/scenes.js" */
/** @import { View, ViewInput, ViewModule } from "../types.js" */

/** @satisfies {View} */
const view = {
  picture,
  words: sentences,
  announced,
  described,
  /** Each cell should be seen as it goes round the bend. @param {CalculationScene} scene */
  duration: ({ diagram }) => (diagram?.zipper[0]?.name === "[]" ? 3 : 1.3),
  /** @param {Scene} scene @param {CalculationSummary} summary */
  equations({ frame }, summary) {
    const { program, live } = stepsOf(summary)[frame];
    return program.map((clause, i) => ({
      text: forGoal(clause, summary),
      spoken: lineAloud(clause, terms(summary)),
      live: live && i === program.length - 1,
    }));
  },
  /** @param {Scene} _ @param {CalculationSummary} summary @param {ViewInput} input */
  tools(_, { section }, input) {
    if (input.locked) return nothing;
    const choice = (/** @type {[string, () => string]} */ [number, name]) => {
      const [sign, ...words] = name().split(" ");
      return html`<button class="quiet" aria-pressed=${number === section} aria-label=${name()}
        @click=${() => input.change({ section: number, loop: null })}>${sign}<span> ${words.join(" ")}</span></button>`;
    };
    return html`<p class="tools sections" role="group" aria-label=${say.choose()}>${Object.entries(say.sections).map(choice)}</p>`;
  },
};

const { keep, del, ds, ft, next, delfoot, dels, implies, aux, HFoot, hasType } = proof.symbols;
const fromProof = {
  keep,
  del,
  ds,
  ft,
  this: proof.symbols.this,
  next,
  delfoot,
  dels,
  implies,
  aux,
  HFoot,
  hasType,
};

/** @type {ViewModule} */
export const viewModule = {
  view,
  styles,
  glossary: glossary({ words: say.words, symbols: { ...say.symbols, ...fromProof } }),
  savable: true,
  about: say.about,
  nextMark: say.nextMark,
  /**
   * Edition 1 held a line's value, and nothing to draw it with.
   * @param {{summary: object, scenes: {outcome: {value: string} | null}[]}} run
   */
  upgrade: ({ summary, scenes }) => ({
    summary,
    scenes: scenes.map(({ outcome, ...scene }) => ({
      ...scene,
      value: outcome?.value.replace(/^(True|False)$|^"|"$/g, "") ?? "",
      holds: outcome ? outcome.value !== "False" : null,
      diagram: null,
    })),
  }),
};
