import { say } from "../generated/words/storage.js";
import { fromEveryRevision, withoutRevision } from "./revisions.js";

/** @import { Store } from "./types.js" */

/**
 * Values that `localStorage` rejected, kept in memory until the page closes.
 * @type {Map<string, string>}
 */
const unsaved = new Map();

/** @param {string} key */
function read(key) {
  try {
    return (
      unsaved.get(key) ??
      localStorage.getItem(withoutRevision(key)) ??
      fromEveryRevision(localStorage, key)
    );
  } catch {
    return null; // There is nothing to restore, and `save` will say why.
  }
}

/** Notifies the other figures on this page, which get no `storage` event. */
const writes = new EventTarget();

/** @param {string} key */
function peek(key) {
  try {
    return JSON.parse(read(key) ?? "null");
  } catch {
    return null; // `load` reports corrupt data.
  }
}

/** This browser's own storage, which a sandbox or a privacy setting may block. @type {Store} */
export const localStore = {
  servesManyPages: true,

  async load(key, restore) {
    const text = read(key);
    if (text) restore(JSON.parse(text));
  },

  peek,

  watch(key, onChange, signal) {
    const notify = () => onChange(peek(key));
    writes.addEventListener(key, notify, { signal });
    // A frozen page, or one restored from the back-forward cache, has missed `storage` events.
    for (const name of ["storage", "pageshow", "focus", "visibilitychange"])
      addEventListener(name, notify, { signal });
  },

  async save(key, saved) {
    const text = JSON.stringify(saved);
    queueMicrotask(() => writes.dispatchEvent(new Event(key)));
    try {
      localStorage.setItem(withoutRevision(key), text);
      unsaved.delete(key);
      return undefined;
    } catch {
      unsaved.set(key, text);
      return say.blocked;
    }
  },
};
