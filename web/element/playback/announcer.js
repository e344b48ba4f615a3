import { action, announcement, description } from "../../views/shared/announcement.js";
import { countWords } from "../../words/speech.js";

/** @import { Autoplay } from "./autoplay.js" */
/** @import { Session } from "./session.js" */

/** Changes that come closer together than this are announced as one. */
const SETTLE_MS = 120;
/** After this the region is emptied, so that reading the page does not meet the text again. */
const KEEP_MS = 4000;
/** How long a screen reader takes for a word, at its default rate. */
const WORD_MS = 330;

/** Orca skips a message that is the same as the one before, so every other one ends in a space. */
let messages = 0;

/** A figure's live region. It holds one text node, since Firefox speaks it once for each that changes. */
export class Announcer {
  node = Object.assign(document.createElement("p"), { className: "spoken announcement" });
  /** What was on screen at the last render. Null until the figure has loaded. @type {string | null} */
  #state = null;
  #language = "";
  #wasUnasked = false;
  #speaksUntil = 0;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #session;
  #autoplay;

  /** @param {Session} session @param {Autoplay} autoplay */
  constructor(session, autoplay) {
    this.#session = session;
    this.#autoplay = autoplay;
    this.node.setAttribute("aria-live", "polite");
  }

  /** @param {string} text */
  say(text) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.node.textContent = text + (messages++ % 2 ? "\u00a0" : "");
      if (this.#autoplay.playing)
        this.#speaksUntil = performance.now() + countWords(text) * WORD_MS;
      this.#timer = setTimeout(() => this.node.replaceChildren(), KEEP_MS);
    }, SETTLE_MS);
  }

  /** Says all that the frame on screen holds. */
  describe() {
    const { shown } = this.#session;
    if (shown) this.say(description(shown));
  }

  /** Announces the frame on screen, if it is news. @param {string} language The one in use. */
  updated(language) {
    const { shown, player } = this.#session;
    if (player.opening && !player.interim) return;
    const { playing, unasked } = this.#autoplay;
    const text = shown ? (playing ? action : announcement)(shown) : "";
    const state = `${player.frame} ${text}`;
    const playedItself = unasked || (this.#wasUnasked && player.frame === player.last);
    const isNews = this.#state && state !== this.#state && language === this.#language;
    // Speech is queued, so a step of play that comes too soon is left out.
    const isTooSoon = playing && performance.now() < this.#speaksUntil;
    if (!playing) this.#speaksUntil = 0;
    if (text && isNews && !playedItself && !isTooSoon) this.say(text);
    [this.#state, this.#language, this.#wasUnasked] = [state, language, unasked];
  }
}
