import { inPrintView, onHiddenSlide, watchSlides } from "../../hosts/reveal.js";

/** Whether a figure is on screen, and whether it has ever been needed. */
export class Visibility {
  need = () => {};
  /** Resolves once the figure has been seen or asked for, and so may download Python. */
  needed = new Promise((resolve) => {
    this.need = () => resolve(null);
  });

  #element;
  #onChange;
  #intersecting = false;
  #unwatchSlides = () => {};
  #observer = new IntersectionObserver((entries) => {
    this.#intersecting = !!entries.at(-1)?.isIntersecting;
    this.#changed();
  });

  /** @param {Element} element @param {(visible: boolean) => void} onChange */
  constructor(element, onChange) {
    this.#element = element;
    this.#onChange = onChange;
  }

  #changed = () => {
    const seen = this.#intersecting && !onHiddenSlide(this.#element);
    if (seen || inPrintView()) this.need();
    this.#onChange(seen && !document.hidden);
  };

  watch() {
    this.#observer.observe(this.#element);
    this.#unwatchSlides = watchSlides(this.#element, this.#changed);
    addEventListener("beforeprint", this.need); // Too late for this print, but ready for the next.
    document.addEventListener("visibilitychange", this.#changed);
  }

  unwatch() {
    this.#observer.disconnect();
    this.#unwatchSlides();
    removeEventListener("beforeprint", this.need);
    document.removeEventListener("visibilitychange", this.#changed);
    this.#onChange(false);
  }
}
