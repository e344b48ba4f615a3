// Small UI components that the figure and its views both use.

import { html, nothing } from "lit/html.js";
import { say as figure } from "../../generated/words/figure.js";

/** @import { Interpreter } from "../../runtime/interpreter.js" */

const say = figure.notice;

/** @param {string} name @param {() => void} onClick */
export const link = (name, onClick) =>
  html` <button class="link" @click=${onClick}>${name}</button>`;

/** @param {string} d SVG path data, in a 24 by 24 view box. */
export const icon = (d) => html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${d} /></svg>`;

/** @param {Interpreter | null} python */
export function pythonStatus(python) {
  if (!python || python.failure) return nothing;
  if (python.live)
    return html`<span class="health live" title=${say.liveMeans()}>${say.live()}</span>`;
  return html`<span class="health">${python.progress < 1 ? say.loading() : say.starting()}
    <progress aria-label=${say.loading()} value=${python.progress}></progress></span>`;
}
