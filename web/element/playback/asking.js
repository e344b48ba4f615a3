import { flag } from "../attributes/attributes.js";
import { Part } from "../part.js";

/** @import { Scene } from "../../generated/scenes.js" */
/** @import { Run } from "../../runtime/types.js" */
/** @import { Exercise, View } from "../../views/types.js" */
/** @import { Autoplay } from "./autoplay.js" */
/** @import { Player } from "./player.js" */

/**
 * @typedef {object} Siblings
 * @property {Player} player
 * @property {Autoplay} autoplay
 * @property {{viewOf(scene: Scene): View, exercise: Exercise | null}} session
 */

/**
 * `ask`: a step first appears as a question, and the next press of Forward reveals it.
 * @extends {Part<Siblings>}
 */
export class Asking extends Part {
  /** The frame whose answer has been given. */
  #revealed = -1;
  /** @type {Run | null} */
  #run = null;

  /** The frame on screen as a question, if it can be one. */
  get #asked() {
    const { element, player, session } = this.figure;
    const { scene } = player;
    const asks = flag(element, "ask") && !session.exercise && scene && scene.rule !== "done";
    return asks ? session.viewOf(scene).question : undefined;
  }

  /** @returns {View | undefined} */
  get open() {
    return this.figure.player.frame === this.#revealed ? undefined : this.#asked;
  }

  /** The last frame that the reader may know about. */
  get known() {
    return this.#asked ? this.figure.player.frame + +!this.open : Number.POSITIVE_INFINITY;
  }

  /** @param {1 | -1} by */
  canTurn(by) {
    return !!this.#asked && by > 0 === !!this.open;
  }

  /** Back undoes one press of Forward. @param {1 | -1} by @returns {boolean} Whether the frame is to stay. */
  turn(by) {
    const [{ player, autoplay }, stays] = [this.figure, this.canTurn(by)];
    if (stays) {
      this.#revealed = by > 0 ? player.frame : -1;
      autoplay.pause();
    } else if (by < 0) this.#revealed = player.frame - 1;
    return stays;
  }

  /** Play asks nothing. */
  beforeRender() {
    const { player, autoplay } = this.figure;
    if (player.run !== this.#run) [this.#run, this.#revealed] = [player.run, -1];
    if (autoplay.playing) this.#revealed = player.frame;
  }
}
