// Three-way merge of one learner's progress from two tabs. Neither tab's changes are lost.

import { bounded, isWholesale } from "./versions.js";

/** @import { SavedProgress } from "./types.js" */

/** @typedef {Pick<SavedProgress, "best" | "done">} Earned */

/** @param {Earned} a @param {Earned} b */
export const higher = (a, b) => ({ best: Math.max(a.best, b.best), done: a.done || b.done });

/**
 * The later attempt wins. Within one attempt, the answer that was stored first counts as the first
 * try.
 * @param {SavedProgress} mine
 * @param {SavedProgress} theirs
 */
function mergePredictions(mine, theirs) {
  const [ours, stored] = [mine.tries ?? "", theirs.tries ?? ""];
  const lead = (mine.attempt ?? 0) - (theirs.attempt ?? 0) || ours.length - stored.length;
  const { tries, missed, attempt, seed } = lead > 0 ? mine : theirs;
  const isOtherPuzzle = mine.seed && theirs.seed && mine.seed !== theirs.seed;
  if (mine.attempt !== theirs.attempt || isOtherPuzzle || lead < 0)
    return { tries, missed, attempt, seed };
  if (!lead) return { tries: theirs.tries ?? mine.tries, missed: missed || mine.missed, attempt };
  const extraTries = ours.slice(stored.length);
  return {
    tries: stored + (theirs.missed ? `0${extraTries.slice(1)}` : extraTries),
    missed,
    attempt,
  };
}

/**
 * The lesson's answers. The later attempt wins. Within one, the longer record of a question wins,
 * but keeps the first try that was stored.
 * @param {SavedProgress} mine @param {SavedProgress} theirs
 */
function mergeAnswers(mine, theirs) {
  const lead = (mine.attempt ?? 0) - (theirs.attempt ?? 0);
  if (lead || !mine.answers) {
    const { answers, round, earlierRounds } = lead > 0 ? mine : theirs;
    return { answers, round, earlierRounds };
  }
  const answers = { ...theirs.answers };
  for (const [name, ours] of Object.entries(mine.answers))
    if (!answers[name]) answers[name] = ours;
    else if (answers[name] === "0" && ours !== "0") answers[name] = "01";
  return { answers };
}

/**
 * If both tabs changed the code, this tab's stays in the editor and theirs goes to `otherCode`.
 * @param {Partial<SavedProgress>} base @param {SavedProgress} mine @param {SavedProgress} theirs
 */
function mergeCode(base, mine, theirs) {
  // Release 1.0.0 overwrites stored progress without merging. A lower best score reveals that.
  const overwrote = theirs.best < (base.best ?? 0);
  const code =
    (mine.code !== base.code || overwrote ? mine.code : theirs.code) ?? mine.code ?? theirs.code;
  const [before, ours, stored] = [base, mine, theirs].map(({ otherCode }) => otherCode ?? []);
  const dismissed = before.filter(
    (text) => !ours.includes(text) || !(overwrote || stored.includes(text)),
  );
  const alternatives = [...ours, ...stored].filter((text) => !dismissed.includes(text));
  if (theirs.code !== undefined && theirs.code !== base.code) alternatives.unshift(theirs.code);
  const otherCode = [...new Set(alternatives)].filter((text) => text !== code);
  const earlierCode = mergeVersions(base, mine, theirs, code);
  const passed = mine.passed === base.passed ? (theirs.passed ?? mine.passed) : mine.passed;
  return { code, otherCode: otherCode.length ? otherCode : undefined, earlierCode, passed };
}

/**
 * This tab's new versions come first. A version that the other tab deleted is not restored, so both
 * tabs end with the same list.
 * @param {Partial<SavedProgress>} base @param {SavedProgress} mine @param {SavedProgress} theirs
 * @param {string | undefined} code The merged code.
 */
function mergeVersions(base, mine, theirs, code) {
  // A tab of an older release replaces the code, and keeps no version of it.
  const replaced = isWholesale(mine.code ?? "", code ?? "") ? mine.code : undefined;
  const stored = theirs.earlierCode ?? mine.earlierCode ?? [];
  const own = (mine.earlierCode ?? []).filter((text) => !base.earlierCode?.includes(text));
  const added = [replaced, ...own].filter((text) => !stored.includes(text ?? ""));
  return bounded([...added, ...stored], { code, passed: theirs.passed ?? mine.passed });
}

/**
 * @param {Partial<SavedProgress>} base What this tab last read or wrote.
 * @param {SavedProgress} mine What this tab has now.
 * @param {SavedProgress} theirs What another tab has written since.
 * @returns {SavedProgress}
 */
export function merge(base, mine, theirs) {
  const earned = higher(mine, theirs);
  if (mine.version !== theirs.version)
    return { ...(mine.version > theirs.version ? mine : theirs), ...earned };
  return {
    ...mine,
    ...theirs,
    ...mergePredictions(mine, theirs),
    ...mergeAnswers(mine, theirs),
    ...mergeCode(base, mine, theirs),
    ...earned,
  };
}
