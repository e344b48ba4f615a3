// Where a figure's run comes from: a recording if one fits, or else Python.

import { DEFAULTS, OPENING } from "../../generated/markup.js";
import { say } from "../../generated/words/runtime.js";
import { loadChunk } from "../../runtime/chunks.js";
import { available, isSingleFile, loadText, notCarried } from "../../runtime/files.js";
import { liveRun } from "../../runtime/live-run.js";
import { recordedRun, sameSettings } from "../../runtime/recordings.js";
import * as shared from "../../runtime/shared-python.js";
import { fetchView, infoOf } from "../../views/index.js";
import { lacksK, settingsOf } from "../attributes/attributes.js";

/** @import { Settings } from "../../runtime/types.js" */

/** @type {Set<string | null>} */
const rejected = new Set();

/** Never open this recording again. @param {string | null} recording */
export const rejectRecording = (recording) => rejected.add(recording);

/**
 * The first that fits of: the opening example, the recording in this file, and the attribute.
 * @param {Settings} settings @param {string | null} attribute
 */
async function recorded(settings, attribute) {
  const view = () => fetchView(settings.view);
  const opening = `${settings.view}_opening`;
  if (
    opening in ASSETS &&
    available(opening) &&
    sameSettings(settings, { ...DEFAULTS, ...OPENING, view: settings.view })
  ) {
    const [{ text }] = await Promise.all([loadChunk(opening), view()]);
    return recordedRun(text, "own", settings, view);
  }
  const inFile = isSingleFile() && available("recording") && (await loadText("recording"));
  const own = inFile && (await recordedRun(inFile, "own", settings, view));
  if (own || !attribute || rejected.has(attribute)) return own || null;
  view().catch(() => {}); // Start its download while the recording is unpacked.
  return recordedRun(attribute, "markup", settings, view);
}

/**
 * @typedef {object} Request
 * @property {Settings} [changes] To the element's own settings.
 * @property {Promise<unknown>} needed Python is not fetched before this.
 * @property {() => boolean} isLatest
 * @property {() => void} onWait Called if Python has still to start.
 * @property {() => void} onView Called when the view's code has arrived.
 */

/**
 * Null for a view that has no frames, and for a request that a newer one has replaced.
 * @param {Element} element @param {Request} request
 */
export async function findRun(element, { changes, needed, isLatest, onWait, onView }) {
  const settings = { ...settingsOf(element), ...changes };
  if (infoOf(settings.view)?.frames === false) return fetchView(settings.view).then(() => null);
  const run = await recorded(settings, element.getAttribute("recording"));
  const hasLinks = run && (run.summary.ambiguous || settings.read) && available("input");
  if (run?.summary.note || hasLinks) await loadChunk("input");
  if (run) return run;
  if (!available("wasm")) throw notCarried(say.onlyRecorded);
  if (!shared.current()) await needed;
  if (!isLatest()) return null;
  if (!shared.python().live) onWait();
  await Promise.all([fetchView(settings.view).then(onView), shared.python().started]);
  const { k, ...withoutK } = settings;
  return isLatest() ? liveRun(lacksK(element) ? withoutK : settings) : null;
}
