// Translates the static text that the build has written into a page.

import { setLanguage, translated } from "../words/format.js";

const nodes = [...document.querySelectorAll("[data-say]")];
const english = nodes.map((node) => node.innerHTML);
let shown = "";

/** @param {string} code A language that has already been fetched. */
export function translatePage(code) {
  setLanguage(code);
  if (code === shown) return;
  shown = code;
  document.documentElement.lang = code;
  // `innerHTML` is safe here: the markup comes from the catalogue, with no values interpolated.
  for (const [i, node] of nodes.entries())
    node.innerHTML = translated(node.getAttribute("data-say") ?? "") ?? english[i];
}
