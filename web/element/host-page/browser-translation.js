// A browser's translator replaces text nodes with elements. Lit then sets `data` on such an element
// as if it were still the text node, and nothing changes on screen.

import { Part } from "../part.js";

/** @type {PropertyDescriptor} */
const REPLACED_ON_WRITE = {
  configurable: true,
  /** @this {Element} @param {string} text */
  set(text) {
    this.replaceWith(text);
  },
};

/**
 * @extends {Part<{}>}
 */
export class BrowserTranslation extends Part {
  /**
   * Whether a translator has been detected. If so, each sentence is rendered from scratch, because
   * the translator may have moved words between nodes.
   */
  active = false;
  #lastRendered = "";

  get #sentenceSnapshot() {
    const words = this.figure.element.shadowRoot?.querySelector(".words");
    return words ? words.textContent + words.querySelectorAll("*").length : "";
  }

  beforeRender() {
    this.active ||= this.#sentenceSnapshot !== this.#lastRendered;
    for (const inserted of this.figure.element.shadowRoot?.querySelectorAll("font") ?? [])
      Object.defineProperty(inserted, "data", REPLACED_ON_WRITE);
  }

  afterRender() {
    this.#lastRendered = this.#sentenceSnapshot;
  }
}
