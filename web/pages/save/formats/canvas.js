// Draws primitives on a canvas, in the browser's own fonts.

import { leftOf, linesOf } from "./line-breaks.js";

/** @import { Size } from "../../../picture/types.js" */
/** @import { BoxPrimitive, Ink, PathPrimitive, Sheet, TextPrimitive } from "../types.js" */

/** @typedef {CanvasRenderingContext2D} Context2D */

/** @param {Size} size */
export function createContext(size) {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: size.width,
    height: size.height,
  });
  canvas.lang = document.documentElement.lang; // Selects the regional forms of Han glyphs.
  return /** @type {Context2D} */ (canvas.getContext("2d", { willReadFrequently: true }));
}

/**
 * Returns the text's width, and leaves the context set to the text's font.
 * @param {Context2D} context
 * @param {TextPrimitive} primitive
 */
export function measure(context, { text, size, bold, mono }) {
  const family = mono ? 'Menlo, "DejaVu Sans Mono", "Courier New", monospace' : "Arial, sans-serif";
  context.font = `${bold ? "bold" : ""} ${size}px ${family}`;
  return context.measureText(text).width;
}

/** @param {Context2D} context @param {Ink} ink */
function setInk(context, { colour, opacity }) {
  Object.assign(context, {
    fillStyle: `#${colour}`,
    strokeStyle: `#${colour}`,
    globalAlpha: opacity,
  });
}

/** @param {Context2D} context @param {BoxPrimitive | PathPrimitive} primitive */
function drawShape(context, primitive) {
  const path = new Path2D(primitive.kind === "path" ? primitive.steps.flat().join(" ") : "");
  if (primitive.kind === "box")
    path.roundRect(primitive.x, primitive.y, primitive.width, primitive.height, primitive.radius);
  if (primitive.fill) {
    setInk(context, primitive.fill);
    context.fill(path);
  }
  if (!primitive.stroke) return;
  setInk(context, primitive.stroke);
  Object.assign(context, {
    lineWidth: primitive.stroke.width,
    lineCap: "round",
    lineJoin: "round",
  });
  context.setLineDash(primitive.stroke.dashed ? [5, 5] : []);
  context.stroke(path);
}

/** @param {Context2D} context @param {Sheet} sheet */
export function paint(context, { width, height, primitives }) {
  setInk(context, { colour: "ffffff", opacity: 1 });
  context.fillRect(0, 0, width, height);
  for (const primitive of primitives) {
    if (primitive.kind !== "text") {
      drawShape(context, primitive);
      continue;
    }
    setInk(context, primitive.fill);
    for (const line of linesOf(primitive, (text) => measure(context, text)))
      context.fillText(line.text, leftOf(line, measure(context, line)), line.y);
  }
}

/** Returns a function that tests whether a character has no glyph, and so draws as a box. */
export function missingGlyphDetector() {
  const context = createContext({ width: 24, height: 24 });
  context.font = "20px sans-serif";
  const drawn = (/** @type {string} */ character) => {
    context.clearRect(0, 0, 24, 24);
    context.fillText(character, 0, 20);
    return context.getImageData(0, 0, 24, 24).data.join();
  };
  const box = drawn("\u{10fffd}");
  /** @type {Map<string, boolean>} */
  const known = new Map();
  return (/** @type {string} */ character) => {
    if (!known.has(character))
      known.set(character, /[\p{L}\p{N}\p{S}]/u.test(character) && drawn(character) === box);
    return known.get(character);
  };
}
