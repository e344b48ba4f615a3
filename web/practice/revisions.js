// Moodle puts a revision number in a file's path, and raises it whenever a teacher saves the
// activity's settings. Progress must not depend on that number.

import { merge } from "./merge.js";
import { bounded } from "./versions.js";

/** @import { SavedProgress } from "./types.js" */

const REVISION = /(pluginfile\.php.*?mod_\w+(?:\/|%2F)content(?:\/|%2F))(\d+)/;

/** @param {string} key */
export const withoutRevision = (key) => key.replace(REVISION, "$1*");

/** @param {SavedProgress} newer @param {SavedProgress} older */
function combined(newer, older) {
  const { otherCode = [], ...merged } = merge({}, newer, older);
  const versions = [...(newer.earlierCode ?? []), ...otherCode, ...(older.earlierCode ?? [])];
  return { ...merged, place: newer.place ?? older.place, earlierCode: bounded(versions, merged) };
}

/**
 * What releases up to 1.2.0 have stored under any revision, as one record.
 * @param {Storage} storage @param {string} key @returns {string | null}
 */
export function fromEveryRevision(storage, key) {
  if (!REVISION.test(key)) return null;
  const revisionOf = (/** @type {string} */ other) => Number(REVISION.exec(other)?.[2]);
  const keys = Object.keys(storage).filter(
    (other) => withoutRevision(other) === withoutRevision(key),
  );
  const records = keys
    .sort((a, b) => revisionOf(b) - revisionOf(a))
    .map((other) => JSON.parse(storage[other]));
  return records.length ? JSON.stringify(records.reduce(combined)) : null;
}
