// Keeps the crosses in the lesson's games over a reload. They are no answer yet, so no LMS gets them.

import { figureOf } from "../../element/index.js";

const KEY = `drop-digits crosses ${location.pathname}`;

/** @typedef {{version: 1, games: Record<string, string | null>}} Stored `crossed`, by the digits. */

/** @returns {Stored["games"]} */
function stored() {
  try {
    const { version, games } = JSON.parse(sessionStorage.getItem(KEY) ?? "{}");
    return (version === 1 && games) || {};
  } catch {
    return {}; // Storage may be blocked.
  }
}

export function keepCrosses() {
  const games = stored();
  for (const element of document.querySelectorAll("drop-digits:is([view=puzzle], [view=proof])")) {
    const digits = element.getAttribute("digits") ?? "";
    if (games[digits]) figureOf(element).change({ crossed: games[digits] });
    new MutationObserver(() => {
      games[digits] = element.getAttribute("crossed");
      try {
        sessionStorage.setItem(KEY, JSON.stringify({ version: 1, games }));
      } catch {} // Storage may be blocked.
    }).observe(element, { attributeFilter: ["crossed"] });
  }
}
