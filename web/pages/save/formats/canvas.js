// Marks on a canvas, in the browser's own fonts.

import { leftOf, linesOf } from "./line-breaks.js";

/** @import { Size } from "../../../picture/types.js" */
/** @import { BoxPrimitive, Ink, PathPrimitive, Sheet, TextPrimitive } from "../types.js" */

/** @typedef {CanvasRenderingContext2D} Pen */

/** @param {Size} size */
export function newPen(size) {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: size.width,
    height: size.height,
  });
  canvas.lang = document.documentElement.lang; // It chooses among the forms of Chinese characters.
  return /** @type {Pen} */ (canvas.getContext("2d", { willReadFrequently: true }));
}

/** It leaves the pen in that font. @param {Pen} pen @param {TextPrimitive} primitive */
export function measure(pen, { text, size, bold, mono }) {
  const family = mono ? 'Menlo, "DejaVu Sans Mono", "Courier New", monospace' : "Arial, sans-serif";
  pen.font = `${bold ? "bold" : ""} ${size}px ${family}`;
  return pen.measureText(text).width;
}

/** @param {Pen} pen @param {Ink} ink */
function dip(pen, { colour, opacity }) {
  Object.assign(pen, { fillStyle: `#${colour}`, strokeStyle: `#${colour}`, globalAlpha: opacity });
}

/** @param {Pen} pen @param {BoxPrimitive | PathPrimitive} primitive */
function outline(pen, primitive) {
  const path = new Path2D(primitive.kind === "path" ? primitive.steps.flat().join(" ") : "");
  if (primitive.kind === "box")
    path.roundRect(primitive.x, primitive.y, primitive.width, primitive.height, primitive.radius);
  if (primitive.fill) {
    dip(pen, primitive.fill);
    pen.fill(path);
  }
  if (!primitive.stroke) return;
  dip(pen, primitive.stroke);
  Object.assign(pen, { lineWidth: primitive.stroke.width, lineCap: "round", lineJoin: "round" });
  pen.setLineDash(primitive.stroke.dashed ? [5, 5] : []);
  pen.stroke(path);
}

/** @param {Pen} pen @param {Sheet} sheet */
export function paint(pen, { width, height, primitives }) {
  dip(pen, { colour: "ffffff", opacity: 1 });
  pen.fillRect(0, 0, width, height);
  for (const primitive of primitives) {
    if (primitive.kind !== "text") {
      outline(pen, primitive);
      continue;
    }
    dip(pen, primitive.fill);
    for (const line of linesOf(primitive, (text) => measure(pen, text)))
      pen.fillText(line.text, leftOf(line, measure(pen, line)), line.y);
  }
}

/** A test of whether a character would be drawn as an empty box. */
export function boxDetector() {
  const pen = newPen({ width: 24, height: 24 });
  pen.font = "20px sans-serif";
  const drawn = (/** @type {string} */ character) => {
    pen.clearRect(0, 0, 24, 24);
    pen.fillText(character, 0, 20);
    return pen.getImageData(0, 0, 24, 24).data.join();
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
