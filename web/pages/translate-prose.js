// The prose that the build has written into a page, in another language.

import { setLanguage, translated } from "../words/format.js";

const nodes = [...document.querySelectorAll("[data-say]")];
const english = nodes.map((node) => node.innerHTML);
let shown = "";

/** @param {string} code One that has been fetched. */
export function translatePage(code) {
  setLanguage(code);
  if (code === shown) return;
  shown = code;
  document.documentElement.lang = code;
  // The markup is the catalogue's own, with no values in it.
  for (const [i, node] of nodes.entries())
    node.innerHTML = translated(node.getAttribute("data-say") ?? "") ?? english[i];
}
