// A looping GIF. Each frame holds only the pixels that differ from the one before.

import { applyPalette, GIFEncoder } from "gifenc";
import { createContext, missingGlyphDetector, paint } from "./canvas.js";

/** @import { Job } from "../types.js" */

const UNCHANGED = 255; // The transparent colour.

/** White, and each ink in shades that fade to it. @param {Set<string>} inks */
function paletteOf(inks) {
  const count = Math.floor((UNCHANGED - 1) / inks.size);
  const shades = [...inks].flatMap((ink) => {
    const channels = [0, 2, 4].map((i) => Number.parseInt(ink.slice(i, i + 2), 16));
    return Array.from({ length: count }, (_, shade) =>
      channels.map((channel) => Math.round(channel + ((255 - channel) * shade) / count)),
    );
  });
  return [[255, 255, 255], ...shades];
}

/** @param {Job} job */
export async function write({ sheets, unwritable }) {
  const [gif, lacksGlyph] = [GIFEncoder(), missingGlyphDetector()];
  /** @type {CanvasRenderingContext2D | undefined} */
  let context;
  /** @type {Uint32Array} */
  let before = new Uint32Array();
  for await (const sheet of sheets()) {
    const { width, height, primitives } = sheet;
    const missing = primitives.flatMap((primitive) =>
      primitive.kind === "text" ? [...primitive.text].filter(lacksGlyph) : [],
    );
    if (missing.length) throw unwritable([...new Set(missing)].join(" "));
    context ??= createContext(sheet);
    paint(context, sheet);
    const { data } = context.getImageData(0, 0, width, height);
    const inks = primitives.flatMap((primitive) => [
      primitive.fill,
      "stroke" in primitive ? primitive.stroke : undefined,
    ]);
    const colours = paletteOf(new Set(inks.flatMap((ink) => ink?.colour ?? [])));
    const [pixels, indices] = [new Uint32Array(data.buffer), applyPalette(data, colours)];
    for (let i = 0; i < before.length; i++) if (pixels[i] === before[i]) indices[i] = UNCHANGED;
    before = pixels;
    const palette = Array.from({ length: 256 }, (_, i) => colours[i] ?? colours[0]);
    const options = { transparent: true, transparentIndex: UNCHANGED, dispose: 1 };
    gif.writeFrame(indices, width, height, { palette, delay: sheet.ms, ...options });
  }
  gif.finish();
  return new Blob([new Uint8Array(gif.bytes())], { type: "image/gif" });
}
