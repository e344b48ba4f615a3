// Loads the large files from the site or, in a single-file export, from the page itself.

import { say } from "../generated/words/runtime.js";
import { fromBase64, inflate, isGzip } from "./bytes.js";
import { Failure } from "./errors.js";

/** @import { LazyText } from "../words/format.js" */

const STALL_MS = 15_000;

/** For a chunk, which is built before `ASSETS` is known. */
export const assets = ASSETS;

/** @param {string} name */
const inlineScript = (name) => document.querySelector(`script[data-drop-digits="${name}"]`);

/** True in an exported file, which has no site around it. */
export const isSingleFile = () => !!document.querySelector("script[data-drop-digits]");

/** @param {string} name */
export const available = (name) => !isSingleFile() || !!inlineScript(name);

/** True in a documentation site that was opened from disk. See publish/doc_plugins.py. */
export const isFromDisk = () => !!inlineScript("disk");

/** @param {LazyText} reason Why an exported file lacks something. */
export const notCarried = (reason) => new Failure(isFromDisk() ? say.fromDisk : reason);

/** @param {string} path From the root of the site. */
export function siteUrl(path) {
  if (import.meta.url.startsWith("data:")) throw new Failure(say.inlined);
  return new URL(ROOT + path, import.meta.url).href;
}

/** @param {string} name @returns {string | null} Null if the file is inlined in the page. */
export const urlOf = (name) => (isSingleFile() ? null : siteUrl(ASSETS[name].path));

/** A missing asset most often means that the cache has kept an entry point from an older site. */
function refreshEntryPoint() {
  fetch(siteUrl("drop-digits.js"), { cache: "reload" }).catch(() => {});
}

/**
 * Times out only when no bytes arrive for a while, so a slow download may take as long as it needs.
 * @param {string} name @param {(bytes: number) => void} onProgress @param {RequestCache} cache
 */
async function download(name, onProgress, cache) {
  const { path, size, unpacked: unpackedSize = size } = ASSETS[name];
  const stall = new AbortController();
  let timer = setTimeout(() => stall.abort(), STALL_MS);
  const bytes = new Uint8Array(unpackedSize);
  let [received, responded] = [0, false];
  try {
    const response = await fetch(siteUrl(path), { signal: stall.signal, cache });
    if (response.status === 404) refreshEntryPoint();
    if (!response.ok || !response.body)
      throw new Failure(() => say.missing({ file: path, status: response.status }));
    responded = true;
    const reader = response.body.getReader();
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      clearTimeout(timer);
      timer = setTimeout(() => stall.abort(), STALL_MS);
      if (received + part.value.length > unpackedSize)
        throw new Failure(() => say.damaged({ file: path }));
      bytes.set(part.value, received);
      received += part.value.length;
      onProgress(Math.min(size, isGzip(bytes) ? received : (received * size) / unpackedSize));
    }
    if (received !== size && received !== unpackedSize)
      throw new Failure(() => say.cutOff({ file: path }));
    return bytes.slice(0, received);
  } catch (error) {
    if (error instanceof Failure) throw error;
    if (stall.signal.aborted) throw new Failure(() => say.stalled({ file: path }));
    throw new Failure(() =>
      responded ? say.cutOff({ file: path }) : say.unreachable({ file: path }),
    );
  } finally {
    clearTimeout(timer);
  }
}

/**
 * A script that fails to load gives no reason. This asks the server for it again, to get one.
 * @param {string} name
 * @returns {Promise<Failure | null>} Null if the file can be downloaded, or needs no download.
 */
export async function downloadFailure(name) {
  try {
    if (!isSingleFile()) await download(name, () => {}, "reload");
    return null;
  } catch (failure) {
    return /** @type {Failure} */ (failure);
  }
}

/**
 * Some servers decompress a `.gz` in transit, so check its first bytes to see if it is still gzip.
 * @param {string} name @param {() => Promise<Uint8Array<ArrayBuffer>>} get
 */
async function decompressed(name, get) {
  try {
    const bytes = await get();
    return isGzip(bytes) ? await new Response(inflate(bytes, "gzip")).arrayBuffer() : bytes.buffer;
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(() =>
      isSingleFile() ? say.damagedExport() : say.damaged({ file: ASSETS[name].path }),
    );
  }
}

/** @type {Map<string, Promise<ArrayBuffer>>} */
const files = new Map();
/** @type {Set<string>} Files of which the browser's cache may hold a bad copy. */
const mayBeCorrupt = new Set();

/** Makes the next load of these files bypass every cache. @param {string[]} names */
export function distrust(names) {
  for (const name of names) {
    files.delete(name);
    mayBeCorrupt.add(name);
  }
}

/**
 * Returns a file's bytes. Each file is fetched only once.
 * @param {string} name
 * @param {(n: number) => void} progress
 */
export function load(name, progress = () => {}) {
  let file = files.get(name);
  if (!file) {
    file = decompressed(name, async () =>
      isSingleFile()
        ? fromBase64(inlineScript(name)?.textContent ?? "")
        : download(name, progress, mayBeCorrupt.has(name) ? "reload" : "default"),
    );
    files.set(name, file);
    file.catch(() => distrust([name]));
  }
  return file;
}

/** @param {string} name */
export const loadText = async (name) => new TextDecoder().decode(await load(name));

/** @param {string} source */
export const scriptUrl = (source) => `data:text/javascript,${encodeURIComponent(source)}`;
