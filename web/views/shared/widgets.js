// Small UI components that the figure and its views both use.

import { keyed } from "lit/directives/keyed.js";
import { html, nothing } from "lit/html.js";
import { say as figure } from "../../generated/words/figure.js";

/** @import { Interpreter } from "../../runtime/interpreter.js" */

const say = figure.notice;

/** @param {string} name @param {(event: MouseEvent) => void} onClick */
export const link = (name, onClick) =>
  html` <button class="link" @click=${onClick}>${name}</button>`;

/** Text that a screen reader skips, as it is given a spoken form instead. @param {string} text */
export const hidden = (text) => html`<span aria-hidden="true">${text}</span>`;

/**
 * Text that is announced when it changes. With `role="status"` an empty one is read as "statusbar",
 * and without a new text node Firefox announces each changed piece.
 */
export const status = (text = "", look = "") =>
  html`<span class="status ${look}" aria-live="polite">${keyed(text, text)}</span>`;

/** @param {string} d SVG path data, in a 24 by 24 view box. */
export const icon = (d) => html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${d} /></svg>`;

/** The progress bar is hidden from screen readers, which would speak each change. @param {Interpreter | null} python */
export function pythonStatus(python) {
  if (!python || python.failure) return nothing;
  if (python.live)
    return html`<span class="health live" title=${say.liveMeans()}>${say.live()}</span>`;
  return html`<span class="health">${python.progress < 1 ? say.loading() : say.starting()}
    <progress aria-hidden="true" value=${python.progress}></progress></span>`;
}
