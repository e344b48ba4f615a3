// The seed of a learner's own puzzle. Python makes the puzzle: see scenes/predict.py.

import { digest } from "../../practice/digest.js";

/** @import { Store } from "../../practice/types.js" */

const KEY = "drop-digits learner";
const fresh = String(Math.random());

/** With no LMS, a learner is a browser. */
function browserId() {
  try {
    if (!localStorage.getItem(KEY)) localStorage.setItem(KEY, fresh);
    return localStorage.getItem(KEY) ?? fresh;
  } catch {
    return fresh;
  }
}

/** @param {Store[]} stores @param {number} attempt */
export const learnerSeed = (stores, attempt) =>
  `learner ${digest(stores.find((store) => store.learner)?.learner ?? browserId())} ${attempt}`;
