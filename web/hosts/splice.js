// SPLICE: saves and restores progress through the page that contains the iframe, as in Runestone.

import { throttled } from "./throttle.js";

/** @import { SavedProgress, Store } from "../practice/types.js" */

const newId = () => `drop-digits-${Math.random().toString(36).slice(2)}`;

/** @type {SavedProgress} */
let state;

const report = throttled(() => {
  const subject = "SPLICE.reportScoreAndState";
  parent.postMessage({ subject, message_id: newId(), score: state.best, state }, "*");
}, 1000);
addEventListener("pagehide", report.flush);

let hasReplied = false;

/** Whether the parent page has replied, and so supports SPLICE. */
export const hostHasReplied = () => hasReplied;

/** @type {Store} */
export const splice = {
  async load(_, restore) {
    report.flush(); // Otherwise the host would reply with stale progress.
    const id = newId();
    addEventListener("message", function receive({ source, data }) {
      if (source !== parent || data?.subject !== "SPLICE.getState.response") return;
      if (data.message_id !== id) return;
      removeEventListener("message", receive);
      hasReplied = true;
      restore(data.error ? null : data.state);
    });
    parent.postMessage({ subject: "SPLICE.getState", message_id: id }, "*");
  },

  async save(_, saved, reason) {
    state = saved;
    if (reason === "typing") report.soon();
    else report.now();
    return undefined;
  },
};
