// Crossing out: columns in the picture, and a button that lies over each.

import { html } from "lit/html.js";
import { say } from "../../generated/words/crosses.js";
import { brief } from "../../words/values.js";

/** @import { Summary } from "../../generated/scenes.js" */
/** @import { Piece } from "../../words/values.js" */
/** @import { ViewInput } from "../types.js" */

// The buttons share these measures, in crossing.css.
const SIDE = 0.04;
const WIDEST = 0.1;
const NARROWEST = 27;

/** @param {Summary} summary */
export const minWidth = ({ n }) => (n * NARROWEST) / (1 - 2 * SIDE);

/** @param {number} n @param {number} width */
export function columns(n, width) {
  const pitch = width * Math.min(WIDEST, (1 - 2 * SIDE) / n);
  const [left, w] = [(width - pitch * n) / 2, pitch * 0.84];
  return { pitch, left, w, x: (/** @type {number} */ i) => left + i * pitch + (pitch - w) / 2 };
}

/** @param {Iterable<number>} positions @param {ViewInput} input */
export const cross = (positions, input) =>
  input.change({ crossed: [...positions].sort((a, b) => a - b).join() || "none" });

/**
 * A reader may cross out one too many, and so change their mind in either order, but no more.
 * @param {Piece[]} pieces @param {{crossed: number[], missing: number}} summary @param {ViewInput} input
 */
export function buttons(pieces, { crossed, missing }, input) {
  const toggle = (/** @type {number} */ i) => {
    // Start from the attribute, which is ahead of the picture when clicks come quickly.
    const now = new Set(
      input.settings.crossed ? input.settings.crossed.match(/\d+/g)?.map(Number) : crossed,
    );
    if (now.delete(i)) cross(now, input);
    else if (now.size <= crossed.length + missing) cross(now.add(i), input);
  };
  return html`<div class="crosses" role="group" aria-label=${say.group()}>
    ${pieces.map(
      ([i, label]) => html`<button aria-label=${say.cross({ text: brief(label), i })}
        aria-pressed=${crossed.includes(i)} @click=${() => toggle(i)}></button>`,
    )}
  </div>`;
}

/** @param {ViewInput} input */
export const clear = (input) =>
  html`<button class="quiet" @click=${() => cross([], input)}>${say.clear()}</button>`;
