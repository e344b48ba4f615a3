// Browsers move a slider's thumb as soon as it is touched, even if the touch starts a scroll.

const DRAG_THRESHOLD = 8; // Pixels of horizontal movement that count as a drag.

/** Distinguishes a tap or drag on the slider from a scroll that starts on it. */
export class SliderTouch {
  /** @type {"undecided" | "scrolling" | null} */
  #touch = null;
  #startX = 0;
  #seek;
  #restore;

  /** @param {(value: number) => void} seek @param {() => void} restore Puts the thumb back. */
  constructor(seek, restore) {
    this.#seek = seek;
    this.#restore = restore;
  }

  /** @param {PointerEvent} event */
  handleEvent({ type, pointerType, clientX, target }) {
    const undecided = this.#touch === "undecided";
    if (type === "pointerdown")
      [this.#touch, this.#startX] = [pointerType === "touch" ? "undecided" : null, clientX];
    if (type === "pointercancel" && undecided) this.#touch = "scrolling";
    const dragged = type === "pointermove" && Math.abs(clientX - this.#startX) > DRAG_THRESHOLD;
    const decided = undecided && (dragged || type === "pointerup");
    if (decided) this.#touch = null;
    if (this.#touch === "scrolling") this.#restore();
    // The slider fires its last events after the touch ends. Reset after those, so that later
    // input, as from a screen reader, is accepted.
    if (type === "touchend" || type === "touchcancel") setTimeout(() => this.#reset());
    if (decided || (type === "input" && !this.#touch))
      this.#seek(/** @type {HTMLInputElement} */ (target).valueAsNumber);
  }

  #reset() {
    this.#touch = null;
    this.#restore();
  }
}
