import { onSlide } from "../../hosts/reveal.js";
import { Part } from "../part.js";

/** Below this height, the sentence goes beside the picture. */
const SHORT_PX = 480;
/** A narrower figure has no room for that. */
const WIDE_PX = 500;
/** What a phone's own bars take of its screen. */
const BARS_PX = 70;

/** A frame may be taller than the screen. On iOS, `screen` does not turn with the phone. */
function screenHeight() {
  const { width, height } = screen;
  return width < height && innerWidth > width ? width : height;
}

/**
 * How much of a figure a reader can see at once. A frame's own height does not count, since a host
 * may fit that to the figure's.
 * @extends {Part<{}>}
 */
export class ScreenRoom extends Part {
  /** A CSS length. */
  get height() {
    if (onSlide(this.figure.element)) return "9999px";
    return parent === window ? "100svh" : `${screenHeight() - BARS_PX}px`;
  }

  get isShort() {
    const height = parent === window ? innerHeight : screenHeight();
    const { element } = this.figure;
    // Measuring forces a layout, so it is done only on a screen that is short.
    return height < SHORT_PX && !onSlide(element) && element.clientWidth >= WIDE_PX;
  }

  /** @param {AbortSignal} signal */
  attached(signal) {
    addEventListener("resize", this.figure.refresh, { signal });
  }
}
