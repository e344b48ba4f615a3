/** Messages that come closer together than this are taken as one, and the last is spoken. */
const SETTLE_MS = 120;
/** After this the region is emptied, so that reading the page does not meet the text again. */
const KEEP_MS = 4000;

/** Orca skips a message that is the same as the one before, so every other one ends in a space. */
let messages = 0;

/** Has a screen reader speak. It holds one text node, since Firefox speaks each node that changes. */
export class LiveRegion {
  node = Object.assign(document.createElement("p"), { className: "spoken" });
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  constructor() {
    this.node.setAttribute("aria-live", "polite");
  }

  /** @param {string} text An empty one withdraws a message that has yet to be spoken. */
  say(text) {
    clearTimeout(this.#timer);
    if (!text) return this.node.replaceChildren();
    this.#timer = setTimeout(() => {
      this.node.textContent = text + (messages++ % 2 ? "\u00a0" : "");
      this.#timer = setTimeout(() => this.node.replaceChildren(), KEEP_MS);
    }, SETTLE_MS);
  }
}
