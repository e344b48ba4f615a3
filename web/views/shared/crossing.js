// Lets the reader cross out elements: lays out a column for each, with a button over it.

import { html } from "lit/html.js";
import { say } from "../../generated/words/crosses.js";
import { columnsOf, labelSpan, pitchRange } from "../../picture/columns.js";
import { brief } from "../../words/values.js";

/** @import { Summary } from "../../generated/scenes.js" */
/** @import { Piece } from "../../words/values.js" */
/** @import { View, ViewInput } from "../types.js" */

const MARGIN = 0.04;
const MIN_PITCH_PX = 27; // For a finger.

/** A column's share of the picture's width. @param {Summary} summary */
const share = (summary) =>
  Math.min(Math.max(0.1, 0.036 * labelSpan(summary)), (1 - 2 * MARGIN) / summary.n);

/** @param {Summary} summary */
export const minWidth = (summary) =>
  (summary.n * Math.max(MIN_PITCH_PX, pitchRange(summary)[0])) / (1 - 2 * MARGIN);

/** Columns that all show, and that line up with the buttons. @param {Summary} summary @param {number} width @param {number} top @param {number} base */
export function buttonColumns(summary, width, top, base) {
  const area = { left: width * MARGIN, right: width * (1 - MARGIN), top, base };
  const pitch = width * share(summary);
  return columnsOf(summary, area, { count: summary.n, pitch, start: 0, pinned: null });
}

/** @param {Iterable<number>} positions @param {ViewInput} input */
export const cross = (positions, input) =>
  input.change({ crossed: [...positions].sort((a, b) => a - b).join() || "none" });

/**
 * The reader may cross out at most one element too many. To move a cross, they can then add the new
 * one before or after removing the old one.
 * @param {Piece[]} pieces
 * @param {Summary & {crossed: number[], missing: number}} summary
 * @param {ViewInput} input
 */
export function buttons(pieces, summary, input) {
  const { crossed, missing, n } = summary;
  const toggle = (/** @type {number} */ i) => {
    // Start from the attribute, which is ahead of the picture when clicks come quickly.
    const positions = new Set(
      input.settings.crossed ? input.settings.crossed.match(/\d+/g)?.map(Number) : crossed,
    );
    if (positions.delete(i)) cross(positions, input);
    else if (positions.size <= crossed.length + missing) cross(positions.add(i), input);
  };
  return html`<div class="crosses" role="group" aria-label=${say.group()}
    .style=${`width: ${100 * n * share(summary)}%`}>
    ${pieces.map(
      ([i, label]) => html`<button aria-label=${say.cross({ text: brief(label), i: i + 1 })}
        aria-pressed=${crossed.includes(i)} @click=${() => toggle(i)}></button>`,
    )}
  </div>`;
}

/** @param {ViewInput} input */
export const clear = (input) =>
  html`<button class="quiet" @click=${() => cross([], input)}>${say.clear()}</button>`;

/**
 * A game that cannot be played: it has no buttons, and its first frame invites no move.
 * @param {View} view @returns {View}
 */
export const unplayable = (view) => ({
  ...view,
  overlay: undefined,
  tools: undefined,
  announced: undefined,
  words(scene, summary) {
    const words = view.words(scene, summary);
    return scene.frame || scene.rule === "done" ? words : { ...words, detail: say.unplayable() };
  },
});
