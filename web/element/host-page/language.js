// A figure's language: its own `lang` attribute, or else the host page's.

import { codeOf, fetchLanguage } from "../../runtime/languages.js";
import { inLanguage } from "../../words/format.js";
import { Part } from "../part.js";

/** @param {Element | undefined} element @returns {string | undefined} */
function inheritedTag(element) {
  const host = /** @type {ShadowRoot | undefined} */ (element?.getRootNode())?.host;
  return (
    element?.closest("[lang]:not([lang=''])")?.getAttribute("lang") ?? (host && inheritedTag(host))
  );
}

/**
 * @extends {Part<{}>}
 */
export class Language extends Part {
  /** The language on screen. It changes only once the new one has loaded. */
  code = "en";
  /** Whether English is shown because the requested language failed to load. */
  failed = false;
  arrived = Promise.resolve();
  #wanted = this.code;

  /** @param {string} name */
  attributeSet(name) {
    if (name === "lang") this.follow(true);
  }

  /** @param {boolean} retry Whether to fetch again a language that failed to load. */
  follow(retry = false) {
    const { element, options } = this.figure;
    const wanted = codeOf(element.lang || options.language || inheritedTag(element)) ?? "en";
    if (wanted === this.#wanted && !(retry && this.failed)) return;
    this.#wanted = wanted;
    this.arrived = fetchLanguage(wanted).then((code) => {
      if (wanted !== this.#wanted) return;
      [this.code, this.failed] = [code, code !== wanted];
      this.figure.refresh();
    });
  }

  /** @template Result @param {() => Result} action Its messages are formatted in this language. */
  during(action) {
    return inLanguage(this.code, action);
  }
}
