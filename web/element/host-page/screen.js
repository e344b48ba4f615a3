// How much of a figure a reader can see at once.

import { onSlide } from "../../hosts/reveal.js";

/** Below this height, the sentence goes beside the picture. */
const SHORT_PX = 480;
/** What a phone's own bars take of its screen. */
const BARS_PX = 70;

/** A frame may be taller than the screen. On iOS, `screen` does not turn with the phone. */
function screenHeight() {
  const { width, height } = screen;
  return width < height && innerWidth > width ? width : height;
}

/**
 * `height` is a CSS length. A frame's own height does not count, since a host may fit it to the
 * figure's.
 * @param {Element} element
 * @returns {{height: string, isShort: boolean}}
 */
export function roomFor(element) {
  if (onSlide(element)) return { height: "9999px", isShort: false };
  if (parent === window) return { height: "100svh", isShort: innerHeight < SHORT_PX };
  return { height: `${screenHeight() - BARS_PX}px`, isShort: screenHeight() < SHORT_PX };
}
