/** `element[FIGURE]` is the element's `Figure`, for our own pages. It is not a public name. */
export const FIGURE = Symbol.for("drop-digits.figure");
