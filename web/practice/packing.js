// Encodes progress as ASCII, for a host whose storage limit is small and may be counted in bytes.

import { fromBase64, inflate } from "../runtime/bytes.js";

/** @import { SavedProgress } from "./types.js" */

const PACKED = "deflate:";

/** @param {SavedProgress} saved */
export const encode = (saved) =>
  JSON.stringify(saved).replace(
    /[^ -~]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** @param {string} text The result of `encode`. */
export async function pack(text) {
  const source = /** @type {ReadableStream<BufferSource>} */ (new Response(text).body);
  const packed = new Response(source.pipeThrough(new CompressionStream("deflate")));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  return PACKED + btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/** @param {string} text Packed or not. @returns {Promise<SavedProgress>} */
export async function decode(text) {
  if (!text.startsWith(PACKED)) return JSON.parse(text);
  return new Response(inflate(fromBase64(text.slice(PACKED.length)), "deflate")).json();
}
