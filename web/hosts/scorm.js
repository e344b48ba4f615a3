// SCORM 1.2: stores a learner's score, status and progress in an LMS.

import { say } from "../generated/words/lms.js";
import { digest } from "../practice/digest.js";
import { localStore } from "../practice/local-storage.js";
import { decode, encode, pack } from "../practice/packing.js";
import { bounded } from "../practice/versions.js";
import { Interactions } from "./scorm-interactions.js";
import { findApi, ScormSession } from "./scorm-session.js";
import { hostHasReplied } from "./splice.js";

/** @import { SaveReason, SavedProgress, Store } from "../practice/types.js" */
/** @import { Topic } from "./scorm-summary.js" */

const MAX_SUSPEND_DATA = 4096; // The size of cmi.suspend_data, in characters.

/**
 * @param {ScormSession} lms
 * @param {SavedProgress} saved
 * @returns {boolean} Whether it was accepted.
 */
function reportScore(lms, { best, done }) {
  const raw = Math.max(Math.round(best * 100), Number(lms.get("core.score.raw")) || 0);
  const finishes = done && !["passed", "completed"].includes(lms.get("core.lesson_status"));
  const results = [
    lms.set("core.score.min", 0),
    lms.set("core.score.max", 100),
    lms.set("core.score.raw", raw),
  ];
  return results.every(Boolean) && (!finishes || lms.set("core.lesson_status", "completed"));
}

/** The progress, compressed, with as many earlier versions as fit. Null if even the code does not. @param {SavedProgress} saved */
async function packToFit(saved) {
  // Code that has passed is the last to go.
  const hasPassed = (/** @type {string} */ code) => +(digest(code) === saved.passed);
  const versions = [...(saved.earlierCode ?? [])].sort((a, b) => hasPassed(b) - hasPassed(a));
  for (let count = versions.length; count >= 0; count--) {
    const text = await pack(
      encode({ ...saved, earlierCode: count ? versions.slice(0, count) : undefined }),
    );
    if (text.length <= MAX_SUSPEND_DATA) return text;
  }
  return null;
}

/** @param {ScormSession} lms @param {Topic[]} topics @returns {Store} */
function lmsStore(lms, topics) {
  // Code that is too long for the LMS is stored in this browser, under the learner's ID.
  const learner = lms.get("core.student_id");
  const learnerKey = (/** @type {string} */ key) => `${key} ${learner}`;
  // Each tab has its own LMS session, and the LMS does not synchronise them.
  const tabs = new BroadcastChannel(`drop-digits ${learner}`);
  /**
   * A no-credit session saves this earlier score, so that a later session for credit cannot report
   * what was earned without credit.
   */
  let onRecord = { best: 0, done: false };
  let saves = 0;
  const interactions = new Interactions(lms, topics);

  /** Some LMSs read any status back as empty, so the progress decides. @param {SavedProgress | null} saved */
  function begin(saved) {
    interactions.resume(saved);
    const isNew = ["", "not attempted"].includes(lms.get("core.lesson_status")) && !saved?.done;
    if (lms.forCredit && isNew) lms.set("core.lesson_status", "incomplete");
  }
  const stored = lms.get("suspend_data");
  const begun = stored ? decode(stored).then(begin, () => interactions.resume({})) : begin(null);
  lms.set("core.exit", "suspend");
  lms.commit.now();

  /** @param {string} key @param {SavedProgress} progress @param {SaveReason} reason */
  async function write(key, progress, reason) {
    const saved = { ...progress, summary: interactions.summary?.toString() };
    const saveId = ++saves;
    const hasScore = lms.forCredit && (reason === "score" || saved.best > 0);
    const reported = !hasScore || reportScore(lms, saved);
    let text = encode(saved);
    let warning;
    if (text.length > MAX_SUSPEND_DATA) {
      // The page may close during compression, so first save what fits without it. If the code
      // does not, a marker says that the code is in this browser.
      const omitted = { code: undefined, otherCode: undefined, earlierCode: undefined };
      const withoutCode = encode({ ...saved, ...omitted, codeLeftOut: digest(saved.code ?? "") });
      const withoutVersions = encode({ ...saved, earlierCode: undefined });
      lms.set(
        "suspend_data",
        withoutVersions.length > MAX_SUSPEND_DATA ? withoutCode : withoutVersions,
      );
      const localWarning = await localStore.save(learnerKey(key), saved, reason);
      const packed = await packToFit(saved);
      if (saveId !== saves) return undefined;
      text = packed ?? withoutCode;
      if (!packed) warning = localWarning ? say.keptNowhere : say.keptHere;
    }
    const accepted = lms.set("suspend_data", text);
    if (reason === "typing") lms.commit.soon();
    else lms.commit.now();
    return lms.committed && accepted && reported ? warning : say.lmsRefused;
  }

  return {
    learner,
    withoutCredit: !lms.forCredit,
    report: (report) => lms.forCredit && interactions.report(report),
    caveat: () => (lms.readOnly ? say.onlyLooking(lms) : lms.forCredit ? "" : say.noCredit()),

    async load(key, restore) {
      await begun;
      const stored = lms.get("suspend_data");
      if (!stored) return;
      let { summary, ...saved } = await decode(stored);
      // This browser may hold what the LMS had no room for.
      const local = /** @type {SavedProgress | null} */ (localStore.peek?.(learnerKey(key)));
      if (local && saved.codeLeftOut) {
        const { code = "", otherCode } = local;
        const { codeLeftOut, ...rest } = saved;
        saved = { ...(digest(code) === codeLeftOut ? rest : saved), code, otherCode };
      }
      if (local) {
        const versions = [...(saved.earlierCode ?? []), ...(local.earlierCode ?? [])];
        saved = { ...saved, earlierCode: bounded(versions, saved) };
      }
      onRecord = { best: saved.best, done: saved.done };
      restore(saved);
    },

    watch(key, onChange, signal) {
      const onMessage = (/** @type {MessageEvent} */ { data }) => {
        if (data.key !== key || !lms.forCredit) return;
        interactions.summary?.merge(data.summary ?? "");
        // A commit sends all of this session's data, so it must include the other tab's progress.
        write(key, data.saved, "typing");
        onChange(data.saved);
      };
      tabs.addEventListener("message", onMessage, { signal });
    },

    async save(key, saved, reason) {
      if (lms.readOnly) return undefined;
      if (lms.forCredit)
        tabs.postMessage({ key, saved, summary: interactions.summary?.toString() });
      return write(key, lms.forCredit ? saved : { ...saved, ...onRecord }, reason);
    },
  };
}

/**
 * @param {Topic[]} topics Those of the teacher's summary.
 * @param {Store[]} others For when there is no LMS. @param {(lms: Store) => Store} adapt
 * @returns {Store[]} The stores that a SCORM package uses.
 */
export function connect(topics, others, adapt = (lms) => lms) {
  const api = findApi();
  // With an LMS, progress belongs to the learner and not to the browser, which may be shared.
  if (api && String(api.LMSInitialize("")) === "true")
    return [adapt(lmsStore(new ScormSession(api), topics))];
  if (api) return [{ ...localStore, caveat: say.noSession }]; // For example, after a reload.
  const launched = parent !== window || !!window.opener;
  const caveat = () => (launched && !hostHasReplied() ? say.outOfReach() : "");
  return [{ ...localStore, caveat }, ...others];
}
