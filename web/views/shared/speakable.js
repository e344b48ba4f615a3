import { html } from "lit/html.js";
import { aloud } from "../../words/speech.js";
import { hidden } from "./widgets.js";

/** @import { Voice } from "../../words/speech.js" */

/** A text with signs or digits in it, and its spoken form. @param {(voiced: Voice) => string} text @param {(text: string) => unknown} mark */
export const speakable = (text, mark = hidden) =>
  html`<span class="spoken">${aloud(text)}</span>${mark(text((same) => same))}`;
