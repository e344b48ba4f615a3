import { prefersReducedMotion } from "../../hosts/motion.js";
import { flag, loopOf } from "../attributes/attributes.js";
import { Part } from "../part.js";

/** @import { Player } from "./player.js" */

const FRAME_MS = 1500;
const TRANSITION_MS = 750;
const SPEEDS = [0.5, 1, 2, 4];

/** @typedef {{player: Player}} Siblings */

/**
 * Steps a player by the clock. It waits while its figure is off screen.
 * @extends {Part<Siblings>}
 */
export class Autoplay extends Part {
  playing = false;
  /** Whether it is playing because of the `autoplay` attribute. */
  unasked = false;
  speed = 1;

  #visible = false;
  #restsAt = 0;
  #timerId = 0;

  get transitionMs() {
    return prefersReducedMotion() ? 0 : TRANSITION_MS / this.speed;
  }

  /** A long transition delays the next step. @param {number} ms Until the picture is at rest. */
  waitFor(ms) {
    this.#restsAt = performance.now() + ms;
  }

  /** @param {string} name @param {boolean} isNew */
  attributeSet(name, isNew) {
    if (name !== "autoplay" || !isNew) return;
    if (!flag(this.figure.element, name)) this.pause();
    else if (!prefersReducedMotion()) this.play(true);
  }

  /** @param {boolean} visible */
  visibilityChanged(visible) {
    if (visible === this.#visible) return;
    this.#visible = visible;
    this.#wait(FRAME_MS);
  }

  /** @param {boolean} showFirst Whether nobody asked, so that the current frame gets its full time first. */
  play(showFirst = false) {
    if (this.playing) return;
    [this.playing, this.unasked] = [true, showFirst];
    this.#wait(showFirst ? FRAME_MS : 0, !showFirst);
    this.figure.refresh();
  }

  pause() {
    this.playing = this.unasked = false;
    this.#timerId++;
    this.figure.refresh();
  }

  toggle() {
    if (this.playing) this.pause();
    else this.play();
  }

  /** @param {number} by @param {boolean} wrap */
  changeSpeed(by, wrap = false) {
    const next = SPEEDS.indexOf(this.speed) + by;
    this.speed = SPEEDS[wrap ? next % SPEEDS.length : next] ?? this.speed;
    this.figure.refresh();
  }

  /** @param {number} ms @param {boolean} asked Whether the reader has just pressed Play. */
  #wait(ms, asked = false) {
    const timerId = ++this.#timerId;
    if (!this.playing || !(this.#visible || asked)) return;
    setTimeout(() => timerId === this.#timerId && this.#advance(timerId), ms / this.speed);
  }

  /** @param {number} timerId */
  async #advance(timerId) {
    if (performance.now() < this.#restsAt) return this.#wait(FRAME_MS);
    const [{ player }, loop] = [this.figure, loopOf(this.figure.element)];
    const [first, last] = loop ?? [0, Number.POSITIVE_INFINITY];
    await player.step(({ frame }) => {
      if (timerId !== this.#timerId) return frame;
      return frame < first || frame >= Math.min(last, player.last) ? first : frame + 1;
    });
    if (timerId !== this.#timerId) return;
    const ended = !loop && (player.interim || !player.opening) && player.frame >= player.last;
    if (ended || player.problem) this.pause();
    else this.#wait(FRAME_MS);
  }
}
