import { html } from "lit/html.js";
import { withDigits } from "./speech.js";

/** So many digits in a row are an input or an answer, and not a count. @param {string} text */
const marked = (text) => text.split(/(\d{4,})/).map((part, i) => (i % 2 ? withDigits(part) : part));

/**
 * Marks the quotations and code in a sentence, so that a browser's translator skips them.
 * @param {string} text
 */
export const withCode = (text) =>
  text
    .split(/([“«][^”»]*[”»]|solve\([^)]*\)|\w+ = (?:\[[^\]]*\]|[^,.\s]+))/)
    .map((piece, i) =>
      i % 2 ? html`<span translate="no">${marked(piece)}</span>` : marked(piece),
    );
