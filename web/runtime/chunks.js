// Code that is fetched when it is needed: a view, or the editor. See py/tooling/site/bundles.py.

import { say } from "../generated/words/runtime.js";
import { Failure } from "./errors.js";
import { available, load, loadText, scriptUrl, urlOf } from "./files.js";

/** @type {Record<string, object>} */
let shared = {};
/** @type {Map<string, Promise<any>>} */
const chunks = new Map();
let failures = 0;

/** Offer the chunks these modules of the core. @param {Record<string, object>} modules */
export function share(modules) {
  shared = modules;
}

/** @param {string} name */
async function run(name) {
  if (!available(name)) throw new Failure(say.notCarried);
  // A browser remembers an import that failed, so each new attempt has an address of its own.
  const url =
    urlOf(name)?.concat(failures ? `?${failures}` : "") ?? scriptUrl(await loadText(name));
  const script = await import(url).catch(async () => {
    failures++;
    await load(name); // An import does not say why it failed. A download does.
    throw new Failure(() => say.refused({ file: ASSETS[name].path }));
  });
  const module = { exports: {} };
  script.default(module, (/** @type {string} */ path) => shared[path]);
  return module.exports;
}

/** What a chunk exports. It is fetched once. @param {string} name @returns {Promise<any>} */
export function loadChunk(name) {
  const chunk = chunks.get(name) ?? run(name);
  chunks.set(name, chunk);
  chunk.catch(() => chunks.delete(name));
  return chunk;
}
