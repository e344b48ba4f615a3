// A browser moves a slider to a finger as soon as it lands, even if the finger came to scroll.

const SLOP = 8; // Pixels that a finger must travel sideways to be dragging.

/** Tells a touch that means the slider from one that only starts on it. */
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
    const dragged = type === "pointermove" && Math.abs(clientX - this.#startX) > SLOP;
    const decided = undecided && (dragged || type === "pointerup");
    if (decided) this.#touch = null;
    if (this.#touch === "scrolling") this.#restore();
    // The slider's last events follow the touch's end. After them it is a screen reader's again.
    if (type === "touchend" || type === "touchcancel") setTimeout(() => this.#forget());
    if (decided || (type === "input" && !this.#touch))
      this.#seek(/** @type {HTMLInputElement} */ (target).valueAsNumber);
  }

  #forget() {
    this.#touch = null;
    this.#restore();
  }
}
