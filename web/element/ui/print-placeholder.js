// What a figure prints if it has no run yet: only the puzzle's input. Browsers print without
// waiting for asynchronous code, so this cannot call Python.

import { html, nothing, svg } from "lit/html.js";
import { say } from "../../generated/words/figure.js";
import { brief } from "../../words/values.js";

/** @import { Settings } from "../../runtime/types.js" */

/** @param {string} digits */
function bars(digits) {
  const bar = (/** @type {string} */ digit, /** @type {number} */ i) =>
    svg`<rect x=${i * 10 + 1} y=${36 - 4 * +digit} width="8" height=${2 + 4 * +digit} rx="1" />
      <text x=${i * 10 + 5} y="46">${digit}</text>`;
  return html`<svg viewBox="0 0 ${digits.length * 10} 48">${[...digits].map(bar)}</svg>`;
}

/** @param {Settings} settings */
export function printPlaceholder({ digits, k, goal, seed }) {
  const given = digits.trim();
  const sentence = seed
    ? say.stage.madeUp()
    : say.stage.poster({ input: brief(given, 400), k, goal });
  return html`<div class="print-placeholder">${!seed && /^\d{1,80}$/.test(given) ? bars(given) : nothing}
    <p>${sentence}</p></div>`;
}
