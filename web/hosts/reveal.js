// reveal.js: a figure on a slide, either in the deck's own page or in an iframe.

/** reveal.js keeps the neighbouring slides laid out, and only makes them transparent. */
export const onHiddenSlide = (/** @type {Element} */ figure) =>
  !!figure.closest(".reveal:not(.reveal-scroll *) .slides section:not(.present)") &&
  !figure.closest(".reveal-print, .pdf-page");

/** A deck scales its slides to the screen. */
export const onSlide = (/** @type {Element} */ figure) => !!figure.closest(".reveal, #impress");

/**
 * Keeps a drag on a slider, or on something that scrolls sideways, from changing the slide.
 * reveal.js looks for `data-prevent-swipe`, but not inside a shadow root.
 * @param {Element} figure
 */
export function keepDrags(figure) {
  /** @param {EventTarget} node */
  const takesDrags = (node) =>
    node instanceof HTMLElement &&
    node.matches("input, textarea, .stage, .listing, .cm-scroller") &&
    (node.matches("input") || node.scrollWidth > node.clientWidth);
  /** @param {Event} event */
  const keep = (event) => {
    if (onSlide(figure) && event.composedPath().some(takesDrags)) event.stopPropagation();
  };
  for (const name of ["pointerdown", "pointermove", "touchstart", "touchmove"])
    figure.addEventListener(name, keep, { passive: true });
}

/** Whether this page, or its parent page, is in reveal.js's print view. */
export const inPrintView = () =>
  [document, frameElement?.ownerDocument].some(
    (page) =>
      page?.querySelector(".reveal") &&
      (/print-pdf|view=print/.test(page.URL) || page.querySelector(".reveal-print")),
  );

/** @param {Element} figure @param {() => void} onChange @param {AbortSignal} signal */
export function watchSlides(figure, onChange, signal) {
  for (const name of ["ready", "slidechanged", "pdf-ready"])
    figure.closest(".reveal")?.addEventListener(name, onChange, { signal });
}

/**
 * Connects a figure in an iframe to the deck. Returns a function that asks the deck to change
 * slide, for a step past either end.
 * @param {{play(): void, pause(): void}} figure
 * @param {() => boolean} autoplays
 * @returns {(action: string | null) => void}
 */
export function joinDeck(figure, autoplays) {
  addEventListener("message", ({ source, data }) => {
    if (source !== parent) return;
    if (data === "slide:start" && autoplays()) figure.play();
    if (data !== "slide:stop") return;
    figure.pause();
    if (document.hasFocus()) parent.focus(); // Otherwise a hidden slide keeps the focus.
  });
  return (action) => {
    const method = { forward: "next", back: "prev" }[action ?? ""];
    if (method && parent !== window) parent.postMessage(JSON.stringify({ method, args: [] }), "*");
  };
}
