// A browser's translator replaces text nodes with elements. Lit then sets `data` on such an element
// as if it were still the text node, and nothing changes on screen.

/** @type {PropertyDescriptor} */
const REPLACED_ON_WRITE = {
  configurable: true,
  /** @this {Element} @param {string} text */
  set(text) {
    this.replaceWith(text);
  },
};

export class BrowserTranslation {
  /**
   * Whether a translator has been detected. If so, each sentence is rendered from scratch, because
   * the translator may have moved words between nodes.
   */
  active = false;
  #lastRendered = "";
  #element;

  /** @param {Element} element */
  constructor(element) {
    this.#element = element;
  }

  get #sentenceSnapshot() {
    const words = this.#element.shadowRoot?.querySelector(".words");
    return words ? words.textContent + words.querySelectorAll("*").length : "";
  }

  beforeRender() {
    this.active ||= this.#sentenceSnapshot !== this.#lastRendered;
    for (const inserted of this.#element.shadowRoot?.querySelectorAll("font") ?? [])
      Object.defineProperty(inserted, "data", REPLACED_ON_WRITE);
  }

  afterRender() {
    this.#lastRendered = this.#sentenceSnapshot;
  }
}
