// The language selector.

import { live } from "lit/directives/live.js";
import { html, nothing, render } from "lit/html.js";
import { LANGUAGES } from "../generated/markup.js";
import { say } from "../generated/words/language.js";
import { browserLanguage, codeOf, fetchLanguage } from "../runtime/languages.js";
import { language } from "../words/format.js";
import { withLanguage } from "./address.js";
import { languageOnArrival, rememberLanguage, writeEntry } from "./history.js";
import { translatePage } from "./translate-prose.js";

/**
 * @param {(code: string) => void} choose
 * @param {boolean} failed Whether the chosen language failed to load.
 */
export function languageSwitch(choose, failed) {
  const offered = Object.entries(LANGUAGES).filter(([code]) => codeOf(code));
  if (offered.length < 2) return nothing;
  const onSelect = (/** @type {Event} */ { target }) => {
    const { value } = /** @type {HTMLSelectElement} */ (target);
    rememberLanguage(value);
    choose(value);
  };
  const note = failed ? say.failed : language() !== "en" && say.machineMade;
  return html`${note ? html`<small role=${failed ? "alert" : nothing}>${note()}</small>` : nothing}
    <select translate="no" aria-label=${say.name()} @change=${onSelect}>
      ${offered.map(([code, name]) => html`<option value=${code} lang=${code} .selected=${failed ? live(code === "en") : code === language()}>${name}</option>`)}
    </select>`;
}

/**
 * Sets the language of a page with several figures, which inherit it.
 * @param {() => void} onChange
 */
export function followLanguage(onChange = () => {}) {
  const requestedTag = () =>
    languageOnArrival(new URLSearchParams(location.hash.slice(1)).get("lang")) ??
    document.documentElement.dataset.language ??
    null;
  let latestRequest = 0;
  /** @param {string | null} tag */
  async function show(tag) {
    const [request, code] = [++latestRequest, tag ? (codeOf(tag) ?? "en") : browserLanguage()];
    // Set it early, so that the figures do not start in English.
    document.documentElement.lang = code;
    const loaded = await fetchLanguage(code);
    if (request !== latestRequest) return;
    document.documentElement.lang = loaded;
    translatePage(loaded);
    for (const link of document.querySelectorAll('a[href^="index.html"]'))
      link.setAttribute("href", withLanguage("index.html", tag));
    render(
      languageSwitch(choose, loaded !== code),
      /** @type {HTMLElement} */ (document.querySelector(".languages")),
    );
    onChange();
  }
  /** @param {string} code */
  function choose(code) {
    writeEntry(withLanguage(location.pathname + location.search, code));
    show(code);
  }
  const follow = () => {
    const tag = requestedTag();
    if (tag && codeOf(tag) !== document.documentElement.lang) show(tag);
  };
  addEventListener("popstate", follow);
  addEventListener("pageshow", ({ persisted }) => persisted && follow());
  show(requestedTag());
}
