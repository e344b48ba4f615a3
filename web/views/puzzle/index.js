// The puzzle, played. The reader crosses elements out, and Python says whether that can be beaten.

import { html } from "lit/html.js";
import { say } from "../../generated/words/puzzle.js";
import { brief, inOrder, label, terms } from "../../words/values.js";
import crossing from "../shared/crossing.css";
import { buttons, clear, cross, minWidth, unplayable } from "../shared/crossing.js";
import { listed } from "../shared/phrases.js";
import { picture } from "./picture.js";
import styles from "./puzzle.css";

/** @import { PuzzleScene, PuzzleSummary, Scene } from "../../generated/scenes.js" */
/** @import { Caption } from "../../words/format.js" */
/** @import { View, ViewInput, ViewModule } from "../types.js" */

/** @param {PuzzleScene} scene @param {PuzzleSummary} summary @returns {Caption} */
function words({ ys, remains, differs }, summary) {
  const { missing, crossed, k } = summary;
  const values = {
    ...terms(summary),
    k,
    missing,
    remains: ys.length ? inOrder(brief(remains), summary) : say.empty(),
  };
  if (missing)
    return missing < 0
      ? say.tooMany({ extra: -missing })
      : (crossed.length ? say.playing : say.start)(values);
  if (differs === null) return say.done(values);
  return say.beaten({ ...values, same: differs, place: differs + 1, x: label(ys[differs]) });
}

/** @satisfies {View} */
const view = {
  still: true,
  picture,
  words,
  /** A verdict is said whole. @param {PuzzleScene} scene @param {PuzzleSummary} summary */
  announced(scene, summary) {
    const { head, detail } = words(scene, summary);
    return summary.missing ? { head, detail } : `${head} ${detail}`;
  },
  minWidth,
  /** @param {Scene} scene @param {PuzzleSummary} summary */
  described: ({ ys }, summary) =>
    say.described({
      input: listed(summary.input, summary),
      ys: listed(ys, summary),
      crossed: listed(
        summary.input.filter(([i]) => summary.crossed.includes(i)),
        summary,
      ),
    }),
  /** @param {Scene} _ @param {PuzzleSummary} summary @param {ViewInput} input */
  overlay: (_, summary, input) => buttons(summary.input, summary, input),
  /** @param {Scene} _ @param {PuzzleSummary} summary @param {ViewInput} input */
  tools: (_, { best }, input) =>
    html`<p class="tools">${clear(input)}<button class="quiet" @click=${() => cross(best, input)}>${say.answer()}</button></p>`,
};

const UNPLAYABLE = unplayable(view);

/** @type {ViewModule} */
export const viewModule = {
  view,
  adapt: ({ playable }) => (playable ? view : UNPLAYABLE),
  styles: crossing + styles,
  glossary: { words: say.words, symbols: {} },
  savable: true,
  about: say.about,
};
