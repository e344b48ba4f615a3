import { partsOf } from "../attributes/attributes.js";
import { Part } from "../part.js";

/** @import { Scene } from "../../generated/scenes.js" */
/** @import { View } from "../../views/types.js" */
/** @import { Player } from "./player.js" */

/**
 * @typedef {object} Siblings
 * @property {Player} player
 * @property {{viewOf(scene: Scene): View}} session
 * @property {{on: boolean, byButton: boolean}} presentation
 */

/**
 * While a figure is presented, its view's notes follow the last frame. They are not frames.
 * @extends {Part<Siblings>}
 */
export class Notes extends Part {
  /** How many presses past the last frame the figure is. */
  #turned = 0;
  /** The note of the option `note`. It stays on screen while the next run opens. @type {View | undefined} */
  #pinned;

  /** @returns {Record<string, View>} */
  get #ofRun() {
    const { run, scene } = this.figure.player;
    if (!run || !scene || scene.frame < run.summary.count - 1) return {};
    return this.figure.session.viewOf(scene).notes?.(run.summary) ?? {};
  }

  get #sequence() {
    const { element, options, player, presentation } = this.figure;
    // A host page gets the press after the last frame, unless it has asked for the notes by name.
    const isWanted = presentation.byButton || options.ownsPage || element.hasAttribute("show");
    const isShown = presentation.on && isWanted && partsOf(element).has("notes");
    return isShown && !player.opening ? Object.values(this.#ofRun) : [];
  }

  /** @returns {View | undefined} */
  get open() {
    return this.#pinned ?? this.#sequence[this.#turned - 1];
  }

  /** A pinned note stands in place of the run, which must not be played from under it. */
  get isPinned() {
    return !!this.#pinned;
  }

  /** @param {1 | -1} by */
  canTurn(by) {
    return by > 0 ? this.#turned < this.#sequence.length : this.#turned > 0;
  }

  /** @param {1 | -1} by @returns {boolean} Whether the press was for the notes. */
  turn(by) {
    if (!this.canTurn(by)) return !!this.open;
    this.#turned += by;
    this.figure.refresh();
    return true;
  }

  close() {
    this.#turned = 0;
  }

  beforeRender() {
    const { player, options } = this.figure;
    if (!player.opening) this.#pinned = options.note ? this.#ofRun[options.note] : undefined;
    if (!this.open) this.close();
  }
}
