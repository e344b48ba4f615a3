import { aloud, concise } from "../../words/speech.js";

/** @import { Frame } from "../types.js" */

/** What a screen reader says on coming to a frame. @param {Frame} frame */
export function announcement({ view, scene, summary }) {
  const said = () => (view.announced ?? view.words)(scene, summary);
  return typeof said() === "string"
    ? aloud(/** @type {() => string} */ (said))
    : concise(/** @type {() => import("../../words/format.js").Caption} */ (said));
}

/** What it says while the run plays, when there is time for only a few words. @param {Frame} frame */
export const action = ({ view, scene, summary }) =>
  aloud(() => view.action?.(scene, summary) || view.words(scene, summary).head, 12);

/** What it says when it is asked for everything. @param {Frame} frame */
export const description = ({ view, scene, summary }) =>
  aloud(
    () =>
      [view.words(scene, summary), view.described(scene, summary)]
        .flatMap(({ head, detail }) => [head, detail])
        .join(" "),
    100,
  );
