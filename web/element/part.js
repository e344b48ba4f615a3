/** @import { FigureOptions } from "./types.js" */

/**
 * What every part may use of its figure.
 * @typedef {object} Host
 * @property {HTMLElement} element
 * @property {ShadowRoot} root
 * @property {boolean} isAttached
 * @property {FigureOptions} options
 * @property {Part<{}>[]} parts In the order in which their hooks are called.
 * @property {() => void} refresh Requests a render.
 */

/**
 * One part of a figure. It overrides the hooks that it needs, and the figure calls them.
 * @template {object} Siblings The other parts that it uses.
 */
export class Part {
  /** @param {Host & Siblings} figure */
  constructor(figure) {
    this.figure = figure;
    figure.parts.push(this);
  }

  /** The element is in a page. @param {AbortSignal} _left Aborts when it leaves, or is moved. */
  connected(_left) {}
  /** The same, but not again after a move. @param {AbortSignal} _removed */
  attached(_removed) {}
  /** @param {string} _name @param {boolean} _isNew Whether the value differs from the last. */
  attributeSet(_name, _isNew) {}
  /** @param {boolean} _isVisible */
  visibilityChanged(_isVisible) {}
  /** Another puzzle is replacing whatever the reader was typing. */
  puzzleReplaced() {}
  /** The player has another run, frame or problem. */
  playerChanged() {}
  /** A run is open, and the figure has been seen or asked for. */
  runNeeded() {}
  /** The shared Python has made progress, started or failed. */
  pythonChanged() {}
  /** The place to derive state, since a render changes none. */
  beforeRender() {}
  afterRender() {}
}
