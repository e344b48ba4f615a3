// A figure's language: its own `lang` attribute, or else the host page's.

import { codeOf, fetchLanguage } from "../../runtime/languages.js";
import { inLanguage } from "../../words/format.js";

/** @param {Element | undefined} element @returns {string | undefined} */
function inheritedTag(element) {
  const host = /** @type {ShadowRoot | undefined} */ (element?.getRootNode())?.host;
  return (
    element?.closest("[lang]:not([lang=''])")?.getAttribute("lang") ?? (host && inheritedTag(host))
  );
}

export class Language {
  /** The language on screen. It changes only once the new one has loaded. */
  code = "en";
  /** Whether English is shown because the requested language failed to load. */
  failed = false;
  arrived = Promise.resolve();
  /** Our own pages set this to the browser's language, which then overrides the page's. */
  pageDefault = "";
  #wanted = this.code;
  #element;
  #refresh;

  /** @param {HTMLElement} element @param {() => void} refresh */
  constructor(element, refresh) {
    this.#element = element;
    this.#refresh = refresh;
  }

  /** @param {boolean} retry Whether to fetch again a language that failed to load. */
  follow(retry = false) {
    const wanted =
      codeOf(this.#element.lang || this.pageDefault || inheritedTag(this.#element)) ?? "en";
    if (wanted === this.#wanted && !(retry && this.failed)) return;
    this.#wanted = wanted;
    this.arrived = fetchLanguage(wanted).then((code) => {
      if (wanted !== this.#wanted) return;
      [this.code, this.failed] = [code, code !== wanted];
      this.#refresh();
    });
  }

  /** @template Result @param {() => Result} action Its messages are formatted in this language. */
  during(action) {
    return inLanguage(this.code, action);
  }
}
