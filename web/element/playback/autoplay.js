/** @import { Player } from "./player.js" */

const FRAME_MS = 1500;
const TRANSITION_MS = 750;
const SPEEDS = [0.5, 1, 2, 4];

export const prefersReducedMotion = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

/** Steps a player by the clock. It waits while its figure is off screen. */
export class Autoplay {
  playing = false;
  /** Whether it is playing because of the `autoplay` attribute. */
  unasked = false;
  speed = 1;
  /** The first and last frame to repeat. @type {[number, number] | null} */
  loop = null;

  #visible = false;
  #restsAt = 0;
  #timerId = 0;
  #player;
  #onChange;

  /** @param {Player} player @param {() => void} onChange */
  constructor(player, onChange) {
    this.#player = player;
    this.#onChange = onChange;
  }

  get transitionMs() {
    return prefersReducedMotion() ? 0 : TRANSITION_MS / this.speed;
  }

  /** A long transition delays the next step. @param {number} ms Until the picture is at rest. */
  waitFor(ms) {
    this.#restsAt = performance.now() + ms;
  }

  /** @param {boolean} visible */
  setVisible(visible) {
    if (visible === this.#visible) return;
    this.#visible = visible;
    this.#wait(FRAME_MS);
  }

  /** @param {boolean} showFirst Whether nobody asked, so that the current frame gets its full time first. */
  play(showFirst = false) {
    if (this.playing) return;
    [this.playing, this.unasked] = [true, showFirst];
    this.#wait(showFirst ? FRAME_MS : 0, !showFirst);
    this.#onChange();
  }

  pause() {
    this.playing = this.unasked = false;
    this.#timerId++;
    this.#onChange();
  }

  toggle() {
    if (this.playing) this.pause();
    else this.play();
  }

  /** @param {number} by @param {boolean} wrap */
  changeSpeed(by, wrap = false) {
    const next = SPEEDS.indexOf(this.speed) + by;
    this.speed = SPEEDS[wrap ? next % SPEEDS.length : next] ?? this.speed;
    this.#onChange();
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
    const player = this.#player;
    const [first, last] = this.loop ?? [0, Number.POSITIVE_INFINITY];
    await player.step(({ frame }) => {
      if (timerId !== this.#timerId) return frame;
      return frame < first || frame >= Math.min(last, player.last) ? first : frame + 1;
    });
    if (timerId !== this.#timerId) return;
    const ended = !this.loop && (player.interim || !player.opening) && player.frame >= player.last;
    if (ended || player.problem) this.pause();
    else this.#wait(FRAME_MS);
  }
}
