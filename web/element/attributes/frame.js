import { Part } from "../part.js";
import { frameOf } from "./attributes.js";

/** @import { Player } from "../playback/player.js" */

/** @typedef {{player: Player}} Siblings */

/**
 * Follows the `frame` attribute, and fires `framechange`.
 * @extends {Part<Siblings>}
 */
export class FrameAttribute extends Part {
  #announced = 0;
  #mayEcho = false;

  playerChanged() {
    const { frame } = this.figure.player;
    if (frame === this.#announced) return;
    [this.#announced, this.#mayEcho] = [frame, true];
    this.figure.element.dispatchEvent(
      new CustomEvent("framechange", { bubbles: true, composed: true, detail: { frame } }),
    );
  }

  /** @param {string} name */
  attributeSet(name) {
    const { element, player } = this.figure;
    if (name !== "frame" || !element.hasAttribute(name)) return;
    // A host may copy the event's frame back into the attribute. If that echo were queued behind
    // pending moves, it would undo them and cause another echo.
    const isEcho = this.#mayEcho && frameOf(element) === this.#announced;
    this.#mayEcho = false;
    if (!isEcho) player.move(() => frameOf(element));
  }
}
