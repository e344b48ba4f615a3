/** @import { FigureHandle } from "./types.js" */

/** The symbol is in the global registry, because a page's scripts may be bundled apart. */
export const HANDLE = Symbol.for("drop-digits.handle");

/** @param {Element} element A `<drop-digits>` that has been upgraded. @returns {FigureHandle} */
export const figureOf = (element) => /** @type {any} */ (element)[HANDLE];
