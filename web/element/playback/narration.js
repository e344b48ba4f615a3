/** @import { Scene } from "../../generated/scenes.js" */
/** @import { Frame } from "../../views/types.js" */
/** @import { Autoplay } from "./autoplay.js" */
/** @import { Session } from "./session.js" */

/**
 * Which frame the sentence and the lit equation describe. A frame of the zipper describes the step
 * that leaves it. So while that step is animated, the words stay with the previous frame.
 */
export class Narration {
  /** @type {Frame | null} */
  #shown = null;
  /** @type {Scene | null} */
  #previous = null;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #session;
  #autoplay;
  #refresh;

  /** @param {Session} session @param {Autoplay} autoplay @param {() => void} refresh */
  constructor(session, autoplay, refresh) {
    this.#session = session;
    this.#autoplay = autoplay;
    this.#refresh = refresh;
  }

  /** @param {Frame | null} shown @returns {Frame | null} */
  of(shown) {
    const before = this.#shown;
    this.#shown = shown;
    if (shown?.scene !== before?.scene) {
      const stepped =
        shown && before?.summary === shown.summary && shown.scene.frame === before.scene.frame + 1;
      const lags = stepped && shown.view.describesNextStep && this.#autoplay.transitionMs;
      this.#previous = lags ? before.scene : null;
    }
    const scene = this.#previous;
    return shown && scene ? { ...shown, scene, view: this.#session.viewOf(scene) } : shown;
  }

  /** @param {number} ms Until the picture is at rest. */
  catchUpIn(ms) {
    clearTimeout(this.#timer);
    if (!this.#previous) return;
    this.#timer = setTimeout(() => {
      this.#previous = null;
      this.#refresh();
    }, ms);
  }
}
