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

/** Characters that no font has. Firefox's box is wider for a code of six hex digits than of four. */
const UNASSIGNED = ["\u0378", "\u{10fffd}"];
const GLYPH = 64;

/**
 * Returns a function that tests whether a character has no glyph, and so draws as a box. Firefox
 * writes the character's code inside the box, so only the width and the outline are compared.
 */
export function missingGlyphDetector() {
  const context = createContext({ width: GLYPH, height: GLYPH });
  context.font = "40px sans-serif";
  /** How far in the ink starts and ends, on each row of pixels. @param {string} character */
  const outline = (character) => {
    context.clearRect(0, 0, GLYPH, GLYPH);
    context.fillText(character, 4, 48);
    const inked = [...new Uint32Array(context.getImageData(0, 0, GLYPH, GLYPH).data.buffer)].map(
      Boolean,
    );
    const rows = Array.from({ length: GLYPH }, (_, y) => inked.slice(y * GLYPH, (y + 1) * GLYPH));
    const ends = rows.map((row) => [row.indexOf(true), row.lastIndexOf(true)]);
    return `${context.measureText(character).width} ${ends}`;
  };
  const boxes = UNASSIGNED.map(outline);
  /** @type {Map<string, boolean>} */
  const known = new Map();
  return (/** @type {string} */ character) => {
    if (!known.has(character))
      known.set(
        character,
        /[^\x20-\x7e]/.test(character) &&
          /[\p{L}\p{N}\p{S}]/u.test(character) &&
          boxes.includes(outline(character)),
      );
    return known.get(character);
  };
}
