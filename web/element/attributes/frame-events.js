/**
 * Fires `framechange`, and recognises a host page that copies the frame back into the attribute.
 */
export class FrameEvents {
  #announced = 0;
  #mayEcho = false;
  #element;

  /** @param {HTMLElement} element */
  constructor(element) {
    this.#element = element;
  }

  /** @param {number} frame */
  announce(frame) {
    if (frame === this.#announced) return;
    [this.#announced, this.#mayEcho] = [frame, true];
    this.#element.dispatchEvent(
      new CustomEvent("framechange", { bubbles: true, composed: true, detail: { frame } }),
    );
  }

  /**
   * Whether a new `frame` attribute only repeats the last event. If such an echo were queued behind
   * pending moves, it would undo them and cause another echo.
   * @param {number} frame
   */
  isEcho(frame) {
    const echo = this.#mayEcho && frame === this.#announced;
    this.#mayEcho = false;
    return echo;
  }
}
