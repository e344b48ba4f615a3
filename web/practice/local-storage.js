import { say } from "../generated/words/storage.js";

/** @import { Store } from "./types.js" */

/** What storage has refused. It lasts as long as the page. @type {Map<string, string>} */
const refused = new Map();

/** @param {string} key */
function read(key) {
  try {
    return refused.get(key) ?? localStorage.getItem(key);
  } catch {
    return null; // There is nothing to restore, and `save` will say why.
  }
}

/** Tells the other figures on this page, which get no `storage` event. */
const writes = new EventTarget();

/** @param {string} key */
function peek(key) {
  try {
    return JSON.parse(read(key) ?? "null");
  } catch {
    return null; // `load` has said that it is damaged.
  }
}

/** This browser's own storage, which a sandbox or a privacy setting may block. @type {Store} */
export const localStore = {
  async load(key, restore) {
    const text = read(key);
    if (text) restore(JSON.parse(text));
  },

  peek,

  watch(key, onChange, signal) {
    const look = () => onChange(peek(key));
    writes.addEventListener(key, look, { signal });
    // A page that Back has restored, or that was frozen, has missed the first of these.
    for (const name of ["storage", "pageshow", "focus", "visibilitychange"])
      addEventListener(name, look, { signal });
  },

  async save(key, saved) {
    const text = JSON.stringify(saved);
    queueMicrotask(() => writes.dispatchEvent(new Event(key)));
    try {
      localStorage.setItem(key, text);
      refused.delete(key);
      return undefined;
    } catch {
      refused.set(key, text);
      return say.blocked;
    }
  },
};
