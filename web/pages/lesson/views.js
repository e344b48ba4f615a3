// The lesson's figures show a view of their own, which leaves out what the reader is to find.

import { figureOf } from "../../element/index.js";

/** @import { Exercise, View } from "../../views/types.js" */

/** @param {Element} node */
export const figureIn = (node) =>
  figureOf(/** @type {Element} */ (node.querySelector("drop-digits")));

/** A guide that only replaces the view. @param {View} view @returns {Exercise} */
export const showing = (view) => ({ view: () => view });

/** The last frame of a run says why it is fast or slow, which the lesson asks. @param {View} view @returns {View} */
export const withoutConclusion = (view) => ({
  ...view,
  // Only the zipper's plot is of something that the lesson explains.
  timelineCaption: view.followed && view.timelineCaption,
  picture: (scene, summary, size) =>
    view.picture(scene, summary, size).filter(({ role }) => role !== "conclusion"),
  words(scene, summary) {
    const words = view.words(scene, summary);
    return scene.rule === "done" ? { ...words, detail: "" } : words;
  },
  announced: (scene, summary) =>
    scene.rule === "done"
      ? { ...view.words(scene, summary), detail: "" }
      : (view.announced ?? view.words)(scene, summary),
});
