import { action, announcement, description } from "../../views/shared/announcement.js";
import { countWords } from "../../words/speech.js";
import { LiveRegion } from "../ui/live-region.js";

/** @import { Autoplay } from "./autoplay.js" */
/** @import { Session } from "./session.js" */

/** How long a screen reader takes for a word, at its default rate. */
const WORD_MS = 330;

/** A figure's live region, which announces each change of what is on screen. */
export class Announcer extends LiveRegion {
  /** Set by a page that announces a change itself. */
  muted = false;
  /** What was on screen at the last render. Empty until the figure has loaded. */
  #state = "";
  #frame = 0;
  #language = "";
  /** The language of what the region may hold. */
  #spokenIn = "";
  #wasUnasked = false;
  #speaksUntil = 0;
  #session;
  #autoplay;

  /** @param {Session} session @param {Autoplay} autoplay */
  constructor(session, autoplay) {
    super();
    this.#session = session;
    this.#autoplay = autoplay;
  }

  /** Says all that the frame on screen holds. */
  describe() {
    const { shown } = this.#session;
    if (shown) this.say(description(shown));
  }

  /** Announces the frame on screen, if it is news. @param {string} language The one in use. */
  updated(language) {
    if (language !== this.#spokenIn) this.say("");
    this.#spokenIn = language;
    const { shown, player } = this.#session;
    const { playing, unasked } = this.#autoplay;
    const text = shown ? (playing ? action : announcement)(shown) : "";
    if ((player.opening && !player.interim) || !(text || this.#state || player.problem)) return;
    const [state, now] = [`${player.frame} ${text}`, performance.now()];
    const playedItself = unasked || (this.#wasUnasked && player.frame === player.last);
    const isNews = this.#state && state !== this.#state && language === this.#language;
    // Speech is queued, so play leaves out the frame that it starts on, and any that comes too soon.
    const isLeftOut = playing && (this.#frame === player.frame || now < this.#speaksUntil);
    if (text && isNews && !this.muted && !playedItself && !isLeftOut) {
      this.say(text);
      this.#speaksUntil = playing ? now + countWords(text) * WORD_MS : 0;
    }
    [this.#state, this.#frame] = [state, player.frame];
    [this.#language, this.#wasUnasked] = [language, unasked];
  }
}
