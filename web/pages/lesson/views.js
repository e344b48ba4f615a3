// The lesson's figures show a view of their own, which leaves out what the reader is to find.

import { FIGURE } from "../../element/figure-key.js";

/** @import { DropDigits } from "../../element/element.js" */
/** @import { Figure } from "../../element/figure.js" */
/** @import { View } from "../../views/types.js" */

/** @param {Element} node The element, or something around it. @returns {Figure} */
export const figureIn = (node) =>
  /** @type {DropDigits} */ (node.querySelector("drop-digits") ?? node)[FIGURE];

/** The view that the figure would show anywhere else. @param {Figure} figure */
export const ownView = ({ session }) => /** @type {View} */ (session.viewModule?.view);

/** The last frame of a run says why it is fast or slow, which the lesson asks. @param {View} view @returns {View} */
const withoutConclusion = (view) => ({
  ...view,
  // Only the zipper's plot is of something that the lesson explains.
  timelineCaption: view.followed && view.timelineCaption,
  picture: (scene, summary, size) =>
    view
      .picture(scene, summary, size)
      .filter(({ key }) => scene.rule !== "done" || !key.startsWith("remark")),
  words(scene, summary) {
    const words = view.words(scene, summary);
    return scene.rule === "done" ? { ...words, detail: "" } : words;
  },
  announced: (scene, summary) =>
    scene.rule === "done"
      ? { ...view.words(scene, summary), detail: "" }
      : (view.announced ?? view.words)(scene, summary),
});

/** @param {Element} element */
export function hideConclusion(element) {
  const figure = figureIn(element);
  /** @type {View | undefined} */
  let view;
  figure.session.guide = () => ({ view: () => (view ??= withoutConclusion(ownView(figure))) });
}

/**
 * Keeps a figure silent until the reader next uses it. Its question says what there is to say.
 * @param {Figure} figure
 */
export function mute({ announcer, element }) {
  announcer.muted = true;
  announcer.say("");
  const listening = new AbortController();
  const unmute = () => {
    announcer.muted = false;
    listening.abort();
  };
  for (const type of ["click", "keydown", "input"])
    element.addEventListener(type, unmute, { capture: true, signal: listening.signal });
}
