/** 32-bit FNV-1a, in base 36. Saved progress contains these hashes, so this must never change. */
export function digest(/** @type {string} */ text) {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(36);
}
