// Asks Python for an export or a snippet, so that the page and the command make the same.

import "../generated/words/markup.js"; // The messages for what Python refuses.
import { say } from "../generated/words/runtime.js";
import { fromBase64, inflate } from "../runtime/bytes.js";
import { Failure } from "../runtime/errors.js";
import { isSingleFile, siteUrl } from "../runtime/files.js";
import { toBase64 } from "../runtime/to-base64.js";

/** @import { Interpreter } from "../runtime/interpreter.js" */

/** @param {string} file @param {AbortSignal} [signal] */
async function fetchAsBase64(file, signal) {
  const response = await fetch(siteUrl(file), { signal }).catch(() => null);
  if (response && !response.ok)
    throw new Failure(() => say.missing({ file, status: response.status }));
  const content = await response?.blob().catch(() => null);
  if (!content) throw new Failure(() => say.unreachable({ file }));
  return toBase64(content);
}

/** An offline page carries each file in gzip. @param {string} file */
async function carriedAsBase64(file) {
  const packed = document.querySelector(`script[data-path="${file}"]`)?.textContent;
  if (!packed) throw new Failure(say.damagedExport);
  if (file.endsWith(".gz")) return packed;
  return toBase64(await new Response(inflate(fromBase64(packed), "gzip")).blob());
}

/**
 * Python asks for the site's files as it finds that it needs them. See publish/in_browser.py.
 * @param {Interpreter} python @param {object} request
 * @param {{signal?: AbortSignal, onRound?: () => void}} options
 * @returns {Promise<any>}
 */
export async function publish(python, request, { signal, onRound } = {}) {
  const read = isSingleFile() ? carriedAsBase64 : fetchAsBase64;
  await python.extend("exports");
  for (let files = {}; ; ) {
    const reply = await python.ask({ ask: "publish", ...request, files });
    if (!reply.needs) return reply;
    onRound?.();
    const entry = async (/** @type {string} */ file) => [file, await read(file, signal)];
    files = Object.fromEntries(await Promise.all(reply.needs.map(entry)));
  }
}
