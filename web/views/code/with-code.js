import { html } from "lit/html.js";

/**
 * Marks the quotations and code in a sentence, so that a browser's translator skips them.
 * @param {string} text
 */
export const withCode = (text) =>
  text
    .split(/([“«][^”»]*[”»]|solve\([^)]*\)|\w+ = (?:\[[^\]]*\]|[^,.\s]+))/)
    .map((piece, i) => (i % 2 ? html`<span translate="no">${piece}</span>` : piece));
