// Earlier versions of a learner's code, newest first. Whatever replaces the code keeps the old one here.

import { digest } from "./digest.js";

const MAX_VERSIONS = 10;
const MAX_CHARACTERS = 30_000;
/** A longer version would push out all the others, so two of them are kept apart. */
const [LONG, MAX_LONG] = [10_000, 2];

/**
 * Whether a change takes away so much that it is no ordinary edit: half of the text, or 200
 * characters. Pasting over everything does, and a phone has no key to undo that.
 * @param {string} before @param {string} after
 */
export function isWholesale(before, after) {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  const lost = before.length - start - end;
  return lost >= Math.max(12, Math.min(200, before.length / 2));
}

/**
 * The versions without repeats, blanks or the current code. The oldest go when there are too many,
 * but never the one that has passed.
 * @param {(string | undefined)[]} versions @param {{code?: string, passed?: string}} saved
 * @returns {string[] | undefined} Undefined for none, so that the field is not stored.
 */
export function bounded(versions, { code: current, passed }) {
  let [room, long] = [MAX_CHARACTERS, 0];
  const kept = [...new Set(versions)].flatMap((code) =>
    code?.trim() && code !== current ? code : [],
  );
  const fitting = kept.filter((code, i) => {
    if (passed && digest(code) === passed) return true;
    if (code.length > LONG) return i < MAX_VERSIONS && long++ < MAX_LONG;
    room -= code.length;
    return i < MAX_VERSIONS && room >= 0;
  });
  return fitting.length ? fitting : undefined;
}
