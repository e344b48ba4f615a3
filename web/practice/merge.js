// One learner's work from two tabs, made one. Nothing that either has done is lost.

/** @import { SavedProgress } from "./types.js" */

/** @typedef {Pick<SavedProgress, "best" | "done">} Earned */

/** @param {Earned} a @param {Earned} b */
export const higher = (a, b) => ({ best: Math.max(a.best, b.best), done: a.done || b.done });

/**
 * The later attempt stands. Within one, the answer that was stored first is the first try.
 * @param {SavedProgress} mine @param {SavedProgress} theirs
 */
function predictions(mine, theirs) {
  const [ours, stored] = [mine.tries ?? "", theirs.tries ?? ""];
  const lead = (mine.attempt ?? 0) - (theirs.attempt ?? 0) || ours.length - stored.length;
  const { tries, missed, attempt } = lead > 0 ? mine : theirs;
  if (mine.attempt !== theirs.attempt || lead < 0) return { tries, missed, attempt };
  if (!lead) return { tries: theirs.tries ?? mine.tries, missed: missed || mine.missed, attempt };
  const further = ours.slice(stored.length);
  return { tries: stored + (theirs.missed ? `0${further.slice(1)}` : further), missed, attempt };
}

/**
 * Where both have changed the code, the one in hand stays in the editor and theirs is set aside.
 * @param {Partial<SavedProgress>} base @param {SavedProgress} mine @param {SavedProgress} theirs
 */
function programs(base, mine, theirs) {
  // A tab of release 1.0.0 writes without looking. A score that has fallen gives it away.
  const blind = theirs.best < (base.best ?? 0);
  const code =
    (mine.code !== base.code || blind ? mine.code : theirs.code) ?? mine.code ?? theirs.code;
  const [before, ours, stored] = [base, mine, theirs].map(({ otherCode }) => otherCode ?? []);
  const dismissed = before.filter(
    (text) => !ours.includes(text) || !(blind || stored.includes(text)),
  );
  const aside = [...ours, ...stored].filter((text) => !dismissed.includes(text));
  if (theirs.code !== undefined && theirs.code !== base.code) aside.unshift(theirs.code);
  const otherCode = [...new Set(aside)].filter((text) => text !== code);
  return { code, otherCode: otherCode.length ? otherCode : undefined };
}

/**
 * @param {Partial<SavedProgress>} base What this tab last read or wrote.
 * @param {SavedProgress} mine What it has now. @param {SavedProgress} theirs What another has written since.
 * @returns {SavedProgress}
 */
export function merge(base, mine, theirs) {
  const earned = higher(mine, theirs);
  if (mine.version !== theirs.version)
    return { ...(mine.version > theirs.version ? mine : theirs), ...earned };
  return {
    ...mine,
    ...theirs,
    ...predictions(mine, theirs),
    ...programs(base, mine, theirs),
    ...earned,
  };
}
