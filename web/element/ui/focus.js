/** @param {Element} element @param {string} selector Of a control inside its shadow root. */
export const focusInside = (element, selector) =>
  /** @type {HTMLElement | null | undefined} */ (
    element.shadowRoot?.querySelector(selector)
  )?.focus();

/** Focus the picture, so that the arrow keys step it. @param {Element} element */
export const focusStage = (element) => focusInside(element, ".stage");
