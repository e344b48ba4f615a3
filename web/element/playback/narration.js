import { Part } from "../part.js";

/** @import { Scene } from "../../generated/scenes.js" */
/** @import { Frame } from "../../views/types.js" */
/** @import { Autoplay } from "./autoplay.js" */
/** @import { Session } from "./session.js" */

/** @typedef {{session: Session, autoplay: Autoplay, notes: {open?: object}}} Siblings */

/**
 * Which frame the sentence and the lit equation describe. A frame of the zipper describes the step
 * that leaves it. So while that step is animated, the words stay with the previous frame.
 * @extends {Part<Siblings>}
 */
export class Narration extends Part {
  /** @type {Frame | null} */
  #shown = null;
  /** @type {Scene | null} */
  #previous = null;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  beforeRender() {
    const [before, { shown }] = [this.#shown, this.figure.session];
    this.#shown = shown;
    if (shown?.scene !== before?.scene) {
      const stepped =
        shown && before?.summary === shown.summary && shown.scene.frame === before.scene.frame + 1;
      const lags = stepped && shown.view.describesNextStep && this.figure.autoplay.transitionMs;
      this.#previous = lags ? before.scene : null;
    }
    if (this.figure.notes.open) this.#previous = null;
  }

  /** @returns {Frame | null} */
  get frame() {
    const [shown, scene] = [this.figure.session.shown, this.#previous];
    return shown && scene ? { ...shown, scene, view: this.figure.session.viewOf(scene) } : shown;
  }

  /** @param {number} ms Until the picture is at rest. */
  catchUpIn(ms) {
    clearTimeout(this.#timer);
    if (!this.#previous) return;
    this.#timer = setTimeout(() => {
      this.#previous = null;
      this.figure.refresh();
    }, ms);
  }
}
