import { Stage } from "../../picture/stage.js";
import { Part } from "../part.js";

/** @import { Language } from "../host-page/language.js" */
/** @import { Autoplay } from "../playback/autoplay.js" */
/** @import { Narration } from "../playback/narration.js" */
/** @import { Session } from "../playback/session.js" */
/** @import { Follow } from "./follow.js" */
/** @import { Presentation } from "./presentation.js" */

/**
 * @typedef {object} Siblings
 * @property {Session} session
 * @property {Language} language
 * @property {Autoplay} autoplay
 * @property {Narration} narration
 * @property {Follow} follow
 * @property {Presentation} presentation
 * @property {<Drawn>(draw: () => Drawn) => Drawn | undefined} draw
 */

/**
 * Draws the frame on the stage, and says for how long the picture will move.
 * @extends {Part<Siblings>}
 */
export class Canvas extends Part {
  /** @type {Stage} */
  #stage = new Stage((draw) => this.figure.draw(draw));

  afterRender() {
    const { root, session, language, autoplay, narration, follow, presentation } = this.figure;
    const subject = session.shown && { ...session.shown, language: language.code };
    const canvas = /** @type {HTMLElement | null} */ (root.querySelector(".canvas"));
    const movingMs = this.#stage.show(canvas, subject, autoplay.transitionMs, presentation.on);
    this.#stage.highlight(follow.position);
    narration.catchUpIn(movingMs);
    autoplay.waitFor(movingMs);
  }
}
