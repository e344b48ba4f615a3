// Wraps and shrinks a text primitive to fit its `room` box.

/** @import { TextPrimitive } from "../types.js" */

const LEADING = 1.2;
const MIN_FONT_SIZE = 6;
/** A line may break after a space or a Chinese character, but not before closing punctuation. */
const WORD = /[“（《]*(?:\p{sc=Han}|[^\s\p{sc=Han}]{1,24})[，。；：、？！”）》]*\s*|\s+/gu;

/** @typedef {(primitive: TextPrimitive) => number} Measure The width of a text on one line. */

/** @param {TextPrimitive} primitive @param {number} width @param {Measure} measure */
function wrapped(primitive, width, measure) {
  const lines = [""];
  for (const word of primitive.text.match(WORD) ?? []) {
    const longer = lines[lines.length - 1] + word;
    if (longer === word || measure({ ...primitive, text: longer.trimEnd() }) <= width)
      lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map((line) => ({ ...primitive, text: line.trimEnd() }));
}

/**
 * Returns a primitive for each line, at the largest size that fits, centred vertically in `room`.
 * @param {TextPrimitive} primitive
 * @param {Measure} measure
 * @returns {TextPrimitive[]}
 */
export function linesOf(primitive, measure) {
  const { room, size } = primitive;
  if (!room) return [primitive];
  const lines = wrapped(primitive, room.width, measure);
  const height = lines.length * size * LEADING;
  const fits = height <= room.height && lines.every((line) => measure(line) <= room.width);
  if (!fits && size > MIN_FONT_SIZE) return linesOf({ ...primitive, size: size - 1 }, measure);
  const top = primitive.y + (room.height - height) / 2;
  return lines.map((line, i) => ({
    ...line,
    room: undefined,
    y: top + size * (i * LEADING + 0.95),
  }));
}

/**
 * Returns the left edge of a line of this width.
 * @param {TextPrimitive} primitive
 * @param {number} width
 */
export const leftOf = ({ x, anchor }, width) =>
  x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
