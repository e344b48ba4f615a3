// A browser's translator puts elements in place of text nodes. Lit then sets `data` on what it
// takes for its own text node, and nothing changes on screen.

/** @type {PropertyDescriptor} */
const REPLACED_ON_WRITE = {
  configurable: true,
  /** @this {Element} @param {string} text */
  set(text) {
    this.replaceWith(text);
  },
};

export class BrowserTranslation {
  /** Whether a translator has been seen. If so, each sentence is rendered from scratch, since words may have moved between nodes. */
  active = false;
  #lastRendered = "";
  #element;

  /** @param {Element} element */
  constructor(element) {
    this.#element = element;
  }

  get #sentence() {
    const words = this.#element.shadowRoot?.querySelector(".words");
    return words ? words.textContent + words.querySelectorAll("*").length : "";
  }

  beforeRender() {
    this.active ||= this.#sentence !== this.#lastRendered;
    for (const foreign of this.#element.shadowRoot?.querySelectorAll("font") ?? [])
      Object.defineProperty(foreign, "data", REPLACED_ON_WRITE);
  }

  afterRender() {
    this.#lastRendered = this.#sentence;
  }
}
