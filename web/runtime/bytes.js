/** @param {string} base64 */
export function fromBase64(base64) {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** @param {Uint8Array} bytes */
export const isGzip = (bytes) => bytes[0] === 0x1f && bytes[1] === 0x8b;

/**
 * Returns a stream of the decompressed bytes. It fails once they exceed `maxBytes`.
 * @param {Uint8Array<ArrayBuffer>} bytes @param {CompressionFormat} format
 */
export function inflate(bytes, format, maxBytes = Number.POSITIVE_INFINITY) {
  const compressed = /** @type {ReadableStream<BufferSource>} */ (new Response(bytes).body);
  const stream = compressed.pipeThrough(new DecompressionStream(format));
  let remaining = maxBytes;
  const capped = new TransformStream({
    transform(/** @type {Uint8Array} */ chunk, out) {
      remaining -= chunk.length;
      if (remaining < 0) throw new RangeError();
      out.enqueue(chunk);
    },
  });
  return Number.isFinite(maxBytes) ? stream.pipeThrough(capped) : stream;
}
