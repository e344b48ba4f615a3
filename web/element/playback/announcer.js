import { action, announcement, description } from "../../views/shared/announcement.js";
import { LiveRegion } from "../../views/shared/live-region.js";
import { countWords } from "../../words/speech.js";
import { Part } from "../part.js";

/** @import { Player } from "./player.js" */
/** @import { Authored } from "../host-page/authored.js" */
/** @import { Language } from "../host-page/language.js" */
/** @import { Autoplay } from "./autoplay.js" */
/** @import { Session } from "./session.js" */

/** How long a screen reader takes for a word, at its default rate. */
const WORD_MS = 330;

/** @typedef {{session: Session, player: Player, autoplay: Autoplay, language: Language, authored: Authored}} Siblings */

/**
 * A figure's live region, which announces each change of what is on screen.
 * @extends {Part<Siblings>}
 */
export class Announcer extends Part {
  region = new LiveRegion();
  #muted = false;
  /** What was on screen at the last render. Empty until the figure has loaded. */
  #state = "";
  #frame = 0;
  #language = "";
  /** The language of what the region may hold. */
  #spokenIn = "";
  #wasUnasked = false;
  #speaksUntil = 0;

  /** Says all that the frame on screen holds. */
  describe() {
    const { shown } = this.figure.session;
    if (shown) this.region.say(description(shown, this.figure.authored.spoken(shown)));
  }

  /** For a page that announces a change itself. It lasts until the reader next uses the figure. */
  mute() {
    this.#muted = true;
    this.region.say("");
    const listening = new AbortController();
    const unmute = () => {
      this.#muted = false;
      listening.abort();
    };
    for (const type of ["click", "keydown", "input"])
      this.figure.element.addEventListener(type, unmute, {
        capture: true,
        signal: listening.signal,
      });
  }

  /** Announces the frame on screen, if it is news. */
  afterRender() {
    const language = this.figure.language.code;
    if (language !== this.#spokenIn) this.region.say("");
    this.#spokenIn = language;
    const [{ shown }, { player }] = [this.figure.session, this.figure];
    const { playing, unasked } = this.figure.autoplay;
    const text = shown
      ? this.figure.authored.spoken(shown) || (playing ? action : announcement)(shown)
      : "";
    if ((player.opening && !player.interim) || !(text || this.#state || player.problem)) return;
    const [state, now] = [`${player.frame} ${text}`, performance.now()];
    const playedItself = unasked || (this.#wasUnasked && player.frame === player.last);
    const isNews = this.#state && state !== this.#state && language === this.#language;
    // Speech is queued, so play leaves out the frame that it starts on, and any that comes too soon.
    const isLeftOut = playing && (this.#frame === player.frame || now < this.#speaksUntil);
    if (text && isNews && !this.#muted && !playedItself && !isLeftOut) {
      this.region.say(text);
      this.#speaksUntil = playing ? now + countWords(text) * WORD_MS : 0;
    }
    [this.#state, this.#frame] = [state, player.frame];
    [this.#language, this.#wasUnasked] = [language, unasked];
  }
}
