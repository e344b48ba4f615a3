// The switch of language.

import { live } from "lit/directives/live.js";
import { html, nothing, render } from "lit/html.js";
import { LANGUAGES } from "../generated/markup.js";
import { say } from "../generated/words/pages.js";
import { browserLanguage, codeOf, fetchLanguage } from "../runtime/languages.js";
import { language } from "../words/format.js";
import { translatePage } from "./translate-prose.js";

/** @param {(code: string) => void} choose @param {boolean} failed Whether the one chosen did not arrive. */
export function languageSwitch(choose, failed) {
  const offered = Object.entries(LANGUAGES).filter(([code]) => codeOf(code));
  if (offered.length < 2) return nothing;
  const chosen = (/** @type {Event} */ { target }) =>
    choose(/** @type {HTMLSelectElement} */ (target).value);
  const note = failed ? say.language.failed : language() !== "en" && say.language.machineMade;
  return html`${note ? html`<small role="status">${note()}</small>` : nothing}
    <select translate="no" aria-label=${say.language.name()} @change=${chosen}>
      ${offered.map(([code, name]) => html`<option value=${code} lang=${code} .selected=${failed ? live(code === "en") : code === language()}>${name}</option>`)}
    </select>`;
}

/** An address on this site that keeps a language which was asked for. @param {string} page @param {string | null} tag */
export const withLanguage = (page, tag) =>
  tag ? `${page}#${new URLSearchParams({ lang: tag })}` : page;

/** For a page of many figures, which follow it. @param {() => void} onChange */
export function followLanguage(onChange = () => {}) {
  const asked = () => new URLSearchParams(location.hash.slice(1)).get("lang");
  let turn = 0;
  /** @param {string | null} tag */
  async function show(tag) {
    const [mine, code] = [++turn, tag ? (codeOf(tag) ?? "en") : browserLanguage()];
    document.documentElement.lang = code; // The figures need not begin in English.
    const arrived = await fetchLanguage(code);
    if (mine !== turn) return;
    document.documentElement.lang = arrived;
    translatePage(arrived);
    for (const link of document.querySelectorAll('a[href^="index.html"]'))
      link.setAttribute("href", withLanguage("index.html", tag));
    render(
      languageSwitch(choose, arrived !== code),
      /** @type {HTMLElement} */ (document.querySelector(".languages")),
    );
    onChange();
  }
  /** @param {string} code */
  function choose(code) {
    try {
      history.replaceState(null, "", withLanguage(location.pathname + location.search, code));
    } catch {} // A sandboxed frame may not.
    show(code);
  }
  addEventListener("hashchange", () => asked() && show(asked()));
  show(asked());
}
