// Where the large files come from: the site, or the page itself when it is a one-file export.

import { say } from "../generated/words/runtime.js";
import { fromBase64, inflate, isGzip } from "./bytes.js";
import { Failure } from "./errors.js";

const STALL_MS = 15_000;

/** @param {string} name */
const carried = (name) => document.querySelector(`script[data-drop-digits="${name}"]`);

/** True in an exported file, which has no site around it. */
export const isSingleFile = () => !!document.querySelector("script[data-drop-digits]");

/** @param {string} name */
export const available = (name) => !isSingleFile() || !!carried(name);

/** @param {string} path From the root of the site. */
export const siteUrl = (path) => new URL(ROOT + path, import.meta.url).href;

/** @param {string} name @returns {string | null} Null for a file that the page carries. */
export const urlOf = (name) => (isSingleFile() ? null : siteUrl(ASSETS[name].path));

/** A missing asset most often means that the cache has kept an entry point from an older site. */
function refreshEntryPoint() {
  fetch(siteUrl("drop-digits.js"), { cache: "reload" }).catch(() => {});
}

/**
 * Only silence counts as a stall, so a slow download may take as long as it needs.
 * @param {string} name @param {(bytes: number) => void} onProgress @param {RequestCache} cache
 */
async function download(name, onProgress, cache) {
  const { path, size, unpacked: whole = size } = ASSETS[name];
  const stall = new AbortController();
  let timer = setTimeout(() => stall.abort(), STALL_MS);
  const bytes = new Uint8Array(whole);
  let [received, begun] = [0, false];
  try {
    const response = await fetch(siteUrl(path), { signal: stall.signal, cache });
    if (response.status === 404) refreshEntryPoint();
    if (!response.ok || !response.body)
      throw new Failure(() => say.missing({ file: path, status: response.status }));
    begun = true;
    const reader = response.body.getReader();
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      clearTimeout(timer);
      timer = setTimeout(() => stall.abort(), STALL_MS);
      if (received + part.value.length > whole)
        throw new Failure(() => say.damaged({ file: path }));
      bytes.set(part.value, received);
      received += part.value.length;
      onProgress(Math.min(size, isGzip(bytes) ? received : (received * size) / whole));
    }
    if (received !== size && received !== whole)
      throw new Failure(() => say.cutOff({ file: path }));
    return bytes.slice(0, received);
  } catch (error) {
    if (error instanceof Failure) throw error;
    if (stall.signal.aborted) throw new Failure(() => say.stalled({ file: path }));
    throw new Failure(() => (begun ? say.cutOff({ file: path }) : say.unreachable({ file: path })));
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Some hosts unpack a `.gz` on the way, so only its first bytes can tell whether it is packed.
 * @param {string} name @param {() => Promise<Uint8Array<ArrayBuffer>>} get
 */
async function unpacked(name, get) {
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
const suspects = new Set();

/** Fetch these files anew, past every cache, when they are next needed. @param {string[]} names */
export function distrust(names) {
  for (const name of names) {
    files.delete(name);
    suspects.add(name);
  }
}

/** The bytes of a file, fetched once. @param {string} name @param {(n: number) => void} progress */
export function load(name, progress = () => {}) {
  let file = files.get(name);
  if (!file) {
    file = unpacked(name, async () =>
      isSingleFile()
        ? fromBase64(carried(name)?.textContent ?? "")
        : download(name, progress, suspects.has(name) ? "reload" : "default"),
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
