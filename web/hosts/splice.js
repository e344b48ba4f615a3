// SPLICE: saves and restores progress through the page that contains the iframe, as in Runestone.

import { digest } from "../practice/digest.js";

/** @import { SavedProgress, Store } from "../practice/types.js" */

const newId = () => `drop-digits-${Math.random().toString(36).slice(2)}`;

/** Without one, Runestone takes the iframe's address, which may be too long for it. @param {string} key */
const activityOf = (key) => ({ activity_id: `drop-digits-${digest(key)}` });

/** What has not been reported yet. @type {{key: string, state: SavedProgress} | null} */
let pending = null;

function report() {
  if (!pending) return;
  const [{ key, state }, subject] = [pending, "SPLICE.reportScoreAndState"];
  pending = null;
  parent.postMessage(
    { subject, message_id: newId(), ...activityOf(key), score: state.best, state },
    "*",
  );
}

// A host grades every report, so typing is reported only once the learner leaves the frame.
for (const name of ["blur", "pagehide", "visibilitychange"]) addEventListener(name, report);

let hasReplied = false;

/** Whether the parent page has replied, and so supports SPLICE. */
export const hostHasReplied = () => hasReplied;

/** @param {object} activity @param {(state: unknown) => void} onReply */
function askForState(activity, onReply) {
  const id = newId();
  addEventListener("message", function receive({ source, data }) {
    if (source !== parent || data?.subject !== "SPLICE.getState.response") return;
    if (data.message_id !== id) return;
    removeEventListener("message", receive);
    hasReplied = true;
    onReply(data.error ? null : data.state);
  });
  parent.postMessage({ subject: "SPLICE.getState", message_id: id, ...activity }, "*");
}

/** @type {Store} */
export const splice = {
  async load(key, restore) {
    report(); // Otherwise the host would reply with stale progress.
    askForState(activityOf(key), (state) => {
      restore(state);
      // Releases up to 1.2.0 sent no `activity_id`, so the host holds their state under its own.
      if (!(/** @type {Partial<SavedProgress> | null} */ (state)?.version))
        askForState({}, restore);
    });
  },

  async save(key, state, reason) {
    pending = { key, state };
    if (reason !== "typing") report();
    return undefined;
  },
};
