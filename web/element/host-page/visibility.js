import { inPrintView, onHiddenSlide, watchSlides } from "../../hosts/reveal.js";
import { Part } from "../part.js";

/**
 * Whether a figure is on screen, and whether it has ever been needed.
 * @extends {Part<{}>}
 */
export class Visibility extends Part {
  need = () => {};
  /** Resolves once the figure has been seen or asked for, and so may download Python. */
  needed = new Promise((resolve) => {
    this.need = () => resolve(null);
  });

  /** @param {AbortSignal} signal */
  connected(signal) {
    const { element, parts } = this.figure;
    let intersecting = false;
    const update = () => {
      const seen = intersecting && !signal.aborted && !onHiddenSlide(element);
      if (seen || inPrintView()) this.need();
      for (const part of parts) part.visibilityChanged(seen && !document.hidden);
    };
    const observer = new IntersectionObserver((entries) => {
      intersecting = !!entries.at(-1)?.isIntersecting;
      update();
    });
    observer.observe(element);
    watchSlides(element, update, signal);
    addEventListener("beforeprint", this.need, { signal }); // Too late for this print, but not the next.
    document.addEventListener("visibilitychange", update, { signal });
    signal.addEventListener("abort", () => {
      observer.disconnect();
      update();
    });
  }
}
