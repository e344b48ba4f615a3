// The width of text, estimated. A picture never asks the browser, so it is the same with any font.

/** The width of a character of the monospace font, in units of its size. */
export const ADVANCE = 0.61;

/** Chinese, Japanese and Korean characters, and emoji, are about twice as wide as a letter. */
const WIDE = /[\u2e80-\uffef\p{Emoji_Presentation}]/gu;
const INVISIBLE = /[\p{M}\u2066-\u2069]/gu;
const NARROW = /[ijlI.,:;!|'’ tfr()[\]-]/g;

/** How many monospace characters wide a text is. @param {string} text */
export const span = (text) => [...text.replace(INVISIBLE, "").replace(WIDE, "  ")].length;

/** Enough for the widest common fonts, such as DejaVu Sans. @param {string} text @param {number} size */
export function textWidth(text, size, look = "") {
  if (look.includes("mono")) return span(text) * size * ADVANCE;
  const [narrow, wide] = [NARROW, WIDE].map((kind) => text.match(kind)?.length ?? 0);
  const usual = span(text) - narrow - 2 * wide;
  return size * (wide + (0.37 * narrow + 0.66 * usual) * (look.includes("bold") ? 1.12 : 1));
}

/** As much of a monospace label as fits a width. @param {string} text @param {number} size @param {number} width */
export function clip(text, size, width) {
  const room = Math.max(1, Math.floor(width / (size * ADVANCE) + 0.001));
  const characters = [...text.slice(0, 2 * room + 2)];
  if (span(characters.join("")) <= room && text.length <= 2 * room + 2) return text;
  while (characters.length > 1 && span(characters.join("")) >= room) characters.pop();
  return characters.join("") + (span(characters[0]) < room ? "…" : "");
}
