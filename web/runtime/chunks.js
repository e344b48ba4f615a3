// Loads chunks: code that is fetched on demand, such as a view or the editor. See
// py/tooling/site/bundles.py.

import { say } from "../generated/words/runtime.js";
import { Failure } from "./errors.js";
import { available, downloadFailure, loadText, notCarried, scriptUrl, urlOf } from "./files.js";

/** @type {Record<string, object>} */
let shared = {};
/** @type {Map<string, Promise<any>>} */
const chunks = new Map();
/** @type {Record<string, any>} */
const loaded = {};
let failures = 0;

/** Sets the core modules that chunks can `require`. @param {Record<string, object>} modules */
export function share(modules) {
  shared = modules;
}

/** @param {string} name */
async function importChunk(name) {
  if (!available(name)) throw notCarried(say.notCarried);
  // Browsers cache a failed import, so each retry uses a new URL.
  const url =
    urlOf(name)?.concat(failures ? `?${failures}` : "") ?? scriptUrl(await loadText(name));
  const script = await import(url).catch(async () => {
    failures++;
    const refused = new Failure(() => say.refused({ file: ASSETS[name].path }));
    throw (await downloadFailure(name)) ?? refused;
  });
  const module = { exports: {} };
  script.default(module, (/** @type {string} */ path) => shared[path]);
  loaded[name] = module.exports;
  return module.exports;
}

/** A chunk's exports, if it has arrived. @param {string} name */
export const loadedChunk = (name) => loaded[name];

/**
 * Returns a chunk's exports. Each chunk is fetched only once.
 * @param {string} name
 * @returns {Promise<any>}
 */
export function loadChunk(name) {
  const chunk = chunks.get(name) ?? importChunk(name);
  chunks.set(name, chunk);
  chunk.catch(() => chunks.delete(name));
  return chunk;
}
