// What our pages keep in the browser's history, so that Back and a reload lose nothing.

/** @import { Settings } from "../runtime/types.js" */

/** @typedef {{version: 1, attributes?: Settings}} Entry `attributes` are too long for the URL. */

const LANGUAGE = "drop-digits language";

/** Null in an entry that the reader has just come to by a link. @returns {Entry | null} */
export const entry = () => (history.state?.version === 1 ? history.state : null);

/** Rewrites the current entry. @param {string} address @param {Settings} [attributes] */
export function writeEntry(address, attributes) {
  try {
    history.replaceState({ version: 1, attributes }, "", address);
  } catch {} // This can throw in a sandboxed iframe, or if the attributes are too large.
}

/** Makes Back return to what is on screen now. */
export function addEntry() {
  try {
    history.pushState(history.state, "", location.href);
  } catch {} // This can throw in a sandboxed iframe.
}

/** @param {string | null} code The reader's choice, which outlasts Back. Null forgets it. */
export function rememberLanguage(code) {
  try {
    if (code) sessionStorage.setItem(LANGUAGE, code);
    else sessionStorage.removeItem(LANGUAGE);
  } catch {} // Storage may be blocked.
}

/**
 * Call on arriving at an entry. A link decides the language, but on a return the reader's choice does.
 * @param {string | null} linked The language that the URL names.
 */
export function languageOnArrival(linked) {
  try {
    const chosen = sessionStorage.getItem(LANGUAGE);
    if (entry()) return chosen ?? linked;
    if (linked && linked !== chosen) rememberLanguage(null);
  } catch {} // Storage may be blocked.
  if (!entry()) writeEntry(location.href);
  return linked;
}
