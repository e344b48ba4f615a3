import { html, nothing } from "lit/html.js";
import { say } from "../generated/words/page.js";

/** The end of a menu in an offline page: what it cannot offer, and where that is. @param {string[]} names */
export const lacking = (names) =>
  names.length
    ? html`<p class="lacking"><strong>${say.lacks.title()}</strong> ${names.join(" · ")}<br />${say.lacks.where()}</p>`
    : nothing;
