// Lets the reader cross out elements: lays out a column for each, with a button over it.

import { html } from "lit/html.js";
import { say } from "../../generated/words/crosses.js";
import { columnsOf, labelSpan, pitchRange } from "../../picture/columns.js";
import { box } from "../../picture/shapes.js";
import { brief } from "../../words/values.js";

/** @import { Summary } from "../../generated/scenes.js" */
/** @import { Columns } from "../../picture/columns.js" */
/** @import { Shape } from "../../picture/types.js" */
/** @import { Piece } from "../../words/values.js" */
/** @import { View, ViewInput } from "../types.js" */

const MARGIN = 0.04;
const MIN_PITCH_PX = 27; // For a finger.

/** @param {Summary} summary */
export const minWidth = (summary) =>
  (summary.n * Math.max(MIN_PITCH_PX, pitchRange(summary)[0])) / (1 - 2 * MARGIN);

/**
 * Columns that all show.
 * @param {Summary} summary @param {number} width The picture's.
 * @param {{top: number, base: number, left?: number}} area
 */
export function buttonColumns(summary, width, { top, base, left = width * MARGIN }) {
  const right = width * (1 - MARGIN);
  const roomy = Math.max(38, width * Math.max(0.1, 0.036 * labelSpan(summary)));
  const pitch = Math.min(roomy, (right - left) / summary.n);
  return columnsOf(
    summary,
    { left, right, top, base },
    { count: summary.n, pitch, start: 0, pinned: null },
  );
}

/** An unseen box, which the buttons line up with. @param {Columns} columns @returns {Shape} */
export const underButtons = ({ origin, pitch, count }) => ({
  ...box("buttons", origin, 0, pitch * count, 0, ""),
  role: "overlay",
  opacity: 0,
});

/** @param {Iterable<number>} positions @param {ViewInput} input */
export const cross = (positions, input) =>
  input.change({ crossed: [...positions].sort((a, b) => a - b).join() || "none" });

/**
 * The reader may cross out at most one element too many. To move a cross, they can then add the new
 * one before or after removing the old one. A single cross moves by itself.
 * @param {Piece[]} pieces
 * @param {Summary & {crossed: number[], missing: number}} summary
 * @param {ViewInput} input
 */
export function buttons(pieces, summary, input) {
  const { crossed, missing } = summary;
  const toggle = (/** @type {number} */ i) => {
    // Start from the attribute, which is ahead of the picture when clicks come quickly.
    const positions = new Set(
      input.settings.crossed ? input.settings.crossed.match(/\d+/g)?.map(Number) : crossed,
    );
    if (positions.delete(i)) cross(positions, input);
    else if (crossed.length + missing === 1) cross([i], input);
    else if (positions.size <= crossed.length + missing) cross(positions.add(i), input);
  };
  return html`<div class="crosses" role="group" aria-label=${say.group()}>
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
