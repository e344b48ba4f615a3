// SCORM 1.2: a learner's score, status and work, kept by an LMS.

import { say } from "../generated/words/lms.js";
import { digest } from "../practice/digest.js";
import { localStore } from "../practice/local-storage.js";
import { decode, encode, pack } from "../practice/packing.js";
import { findApi, ScormSession } from "./scorm-session.js";
import { answered } from "./splice.js";

/** @import { SaveReason, SavedProgress, Store } from "../practice/types.js" */

const ROOM = 4096; // Characters that cmi.suspend_data holds.

/** @param {ScormSession} lms @param {SavedProgress} saved @returns {boolean} Whether it was accepted. */
function report(lms, { best, done }) {
  const raw = Math.max(Math.round(best * 100), Number(lms.get("core.score.raw")) || 0);
  const finishes = done && !["passed", "completed"].includes(lms.get("core.lesson_status"));
  const results = [
    lms.set("core.score.min", 0),
    lms.set("core.score.max", 100),
    lms.set("core.score.raw", raw),
  ];
  return results.every(Boolean) && (!finishes || lms.set("core.lesson_status", "completed"));
}

/** @param {ScormSession} lms @returns {Store} */
function store(lms) {
  // Code that the LMS has no room for stays in this browser, under the learner's name.
  const learner = lms.get("core.student_id");
  const ownKey = (/** @type {string} */ key) => `${key} ${learner}`;
  // Each tab has a session of its own, and an LMS tells neither of the other.
  const tabs = new BroadcastChannel(`drop-digits ${learner}`);
  /** What is earned without credit must not be reported by a later session that has it. */
  let onRecord = { best: 0, done: false };
  let saves = 0;

  if (lms.counts && ["", "not attempted"].includes(lms.get("core.lesson_status")))
    lms.set("core.lesson_status", "incomplete");
  lms.set("core.exit", "suspend");
  lms.commit.now();

  /** @param {string} key @param {SavedProgress} saved @param {SaveReason} reason */
  async function keep(key, saved, reason) {
    const turn = ++saves;
    const scores = lms.counts && (reason === "score" || saved.best > 0);
    const reported = !scores || report(lms, saved);
    let text = encode(saved);
    let warning;
    if (text.length > ROOM) {
      // Packing takes a moment, in which the page may close. So say first where the code is.
      const left = { code: undefined, otherCode: undefined, codeLeftOut: digest(saved.code ?? "") };
      const note = encode({ ...saved, ...left });
      lms.set("suspend_data", note);
      const unkept = await localStore.save(ownKey(key), saved, reason);
      text = await pack(text);
      if (turn !== saves) return undefined;
      if (text.length > ROOM) [text, warning] = [note, unkept ? say.keptNowhere : say.keptHere];
    }
    const kept = lms.set("suspend_data", text);
    if (reason === "typing") lms.commit.soon();
    else lms.commit.now();
    return lms.committed && kept && reported ? warning : say.lmsRefused;
  }

  return {
    caveat: () => (lms.onlyLooking ? say.onlyLooking(lms) : lms.counts ? "" : say.noCredit()),

    async load(key, restore) {
      const stored = lms.get("suspend_data");
      if (!stored) return;
      let saved = await decode(stored);
      if (saved.codeLeftOut) {
        await localStore.load(ownKey(key), (whole) => {
          const { code = "", otherCode } = /** @type {SavedProgress} */ (whole);
          const { codeLeftOut, ...rest } = saved;
          saved = { ...(digest(code) === codeLeftOut ? rest : saved), code, otherCode };
        });
      }
      onRecord = { best: saved.best, done: saved.done };
      restore(saved);
    },

    watch(key, onChange, signal) {
      const hear = (/** @type {MessageEvent} */ { data }) => {
        if (data.key !== key || !lms.counts) return;
        // This session's next commit sends all that it holds, so it must hold their work too.
        keep(key, data.saved, "typing");
        onChange(data.saved);
      };
      tabs.addEventListener("message", hear, { signal });
    },

    async save(key, saved, reason) {
      if (lms.onlyLooking) return undefined;
      if (lms.counts) tabs.postMessage({ key, saved });
      return keep(key, lms.counts ? saved : { ...saved, ...onRecord }, reason);
    },
  };
}

/** @param {Store[]} usual @returns {Store[]} Where a package keeps its work. */
export function connect(usual) {
  const api = findApi();
  // With an LMS, work belongs to its learner and not to the browser, which others may share.
  if (api && String(api.LMSInitialize("")) === "true") return [store(new ScormSession(api))];
  if (api) return [{ ...localStore, caveat: say.noSession }]; // As after a reload of the frame.
  const launched = parent !== window || !!window.opener;
  const caveat = () => (launched && !answered ? say.outOfReach() : "");
  return [{ ...localStore, caveat }, ...usual.filter((other) => other !== localStore)];
}
