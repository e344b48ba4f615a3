// The language that a figure speaks: that of its own `lang`, or else of the page around it.

import { codeOf, fetchLanguage } from "../../runtime/languages.js";
import { inLanguage } from "../../words/format.js";

/** @param {Element | undefined} element @returns {string | undefined} */
function tagAround(element) {
  const host = /** @type {ShadowRoot | undefined} */ (element?.getRootNode())?.host;
  return (
    element?.closest("[lang]:not([lang=''])")?.getAttribute("lang") ?? (host && tagAround(host))
  );
}

export class Language {
  /** The one on screen. It changes once the next has arrived. */
  code = "en";
  /** Whether English stands in for one that could not be fetched. */
  failed = false;
  arrived = Promise.resolve();
  /** On our own pages, the browser's language stands in for that of the page. */
  pageDefault = "";
  #wanted = this.code;
  #element;
  #refresh;

  /** @param {HTMLElement} element @param {() => void} refresh */
  constructor(element, refresh) {
    this.#element = element;
    this.#refresh = refresh;
  }

  /** @param {boolean} again Whether to ask anew for one that did not arrive. */
  follow(again = false) {
    const wanted =
      codeOf(this.#element.lang || this.pageDefault || tagAround(this.#element)) ?? "en";
    if (wanted === this.#wanted && !(again && this.failed)) return;
    this.#wanted = wanted;
    this.arrived = fetchLanguage(wanted).then((code) => {
      if (wanted !== this.#wanted) return;
      [this.code, this.failed] = [code, code !== wanted];
      this.#refresh();
    });
  }

  /** @template Result @param {() => Result} act Its messages are formatted in this language. */
  during(act) {
    return inLanguage(this.code, act);
  }
}
