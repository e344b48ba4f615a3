import { aloud, concise } from "../../words/speech.js";

/** @import { Caption } from "../../words/format.js" */
/** @import { Voice } from "../../words/speech.js" */
/** @import { Frame } from "../types.js" */

/** What a screen reader says on coming to a frame. @param {Frame} frame */
export function announcement({ view, scene, summary }) {
  const said = (/** @type {Voice} */ voiced) =>
    (view.announced ?? view.words)(scene, voiced(summary));
  return typeof said((same) => same) === "string"
    ? aloud(/** @type {(voiced: Voice) => string} */ (said))
    : concise(/** @type {(voiced: Voice) => Caption} */ (said));
}

/** What it says while the run plays, when there is time for only a few words. @param {Frame} frame */
export const action = ({ view, scene, summary }) =>
  aloud((voiced) => view.action?.(scene, summary) || view.words(scene, voiced(summary)).head, 12);

/** What it says when it is asked for everything. @param {Frame} frame @param {string} own The author's sentence, if any. */
export const description = ({ view, scene, summary }, own = "") =>
  aloud((voiced) => {
    const words = own ? { head: own, detail: "" } : view.words(scene, voiced(summary));
    const captions = [words, view.described(scene, voiced(summary))];
    return captions.flatMap(({ head, detail }) => [head, detail]).join(" ");
  }, 100);
