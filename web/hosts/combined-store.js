// Combines the progress of several exercises into the one record that an LMS stores.

import { infoOf } from "../views/index.js";

/** @import { SavedProgress, Store } from "../practice/types.js" */

/** @param {Partial<SavedProgress>} saved */
function splitCode({ code, otherCode, earlierCode, codeLeftOut, passed, ...rest }) {
  return [{ code, otherCode, earlierCode, codeLeftOut, passed }, rest];
}

/** @param {string} key Of a store. */
const exerciseOf = (key) => JSON.parse(key.slice(key.indexOf("[")))[2];

/** @param {string} exercise */
const viewOf = (exercise) => exercise.split(" ")[0];

/** @param {string} exercise */
const savesCode = (exercise) => infoOf(viewOf(exercise))?.savesCode;

/**
 * The whole is saved with each exercise under `parts`. The code stays at the top level, where the
 * LMS's store knows how to make it fit.
 * @param {Store} store @param {string} name
 * @param {Record<string, number>} weights Each view's share of the score.
 * @returns {Store}
 */
export function combinedStore(store, name, weights) {
  const key = `drop-digits ${JSON.stringify([location.pathname, "", name])}`;
  /** @type {SavedProgress} */
  let whole = { version: 1, exercise: name, best: 0, done: false };
  const changes = new EventTarget();
  /** @param {any} found */
  function adopt(found) {
    if (found?.exercise !== name) return;
    whole = found;
    changes.dispatchEvent(new Event("change"));
  }
  const loaded = store.load(key, adopt);
  loaded.catch(() => {}); // Each exercise's own `load` reports it.
  store.watch?.(key, adopt, new AbortController().signal);

  /** @param {string} exercise */
  function part(exercise) {
    const saved = whole.parts?.[exercise];
    return saved && savesCode(exercise) ? { ...saved, ...splitCode(whole)[0] } : saved;
  }

  /** @param {SavedProgress} saved */
  function withPart(saved) {
    const [code, rest] = splitCode(saved);
    const { best = 0, done = false } = store.withoutCredit ? (part(saved.exercise) ?? {}) : saved;
    const parts = { ...whole.parts, [saved.exercise]: { ...rest, best, done } };
    const all = /** @type {SavedProgress[]} */ (Object.values(parts));
    const score = all.reduce(
      (sum, one) => sum + one.best * (weights[viewOf(one.exercise)] ?? 0),
      0,
    );
    return /** @type {SavedProgress} */ ({
      ...whole,
      ...(savesCode(saved.exercise) && code),
      parts,
      best: Math.max(whole.best, score),
      done: whole.done || all.filter((one) => one.done).length === Object.keys(weights).length,
    });
  }

  return {
    ...store,
    async load(partKey, restore) {
      await loaded;
      const saved = part(exerciseOf(partKey));
      if (saved) restore(saved);
    },
    watch(partKey, onChange, signal) {
      const notify = () => onChange(part(exerciseOf(partKey)));
      loaded.finally(() => changes.addEventListener("change", notify, { signal })).catch(() => {});
    },
    async save(_, saved, reason) {
      await loaded.catch(() => {});
      whole = withPart(saved);
      return store.save(key, whole, reason);
    },
  };
}
