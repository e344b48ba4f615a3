// The only module of this folder that a page may import. None of it is a public name.

/** @typedef {import("./types.js").FigureHandle} FigureHandle */
/** @typedef {import("./types.js").FigureOptions} FigureOptions */
/** @typedef {import("./types.js").FigureStatus} FigureStatus */

export { flag, frameOf, PER_PUZZLE, setAttributes } from "./attributes/attributes.js";
export { figureOf } from "./handle-key.js";
export { actionOf } from "./playback/key-map.js";
