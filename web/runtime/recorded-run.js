// A run whose scenes are all at hand. What a live run asks Python for is read off those scenes.

/** @import { ElementHistory, RowScene, Scene, Summary } from "../generated/scenes.js" */
/** @import { Run } from "./types.js" */

/** @param {Scene[]} scenes @param {number} position @returns {ElementHistory} */
function historyIn(scenes, position) {
  const pushed = scenes.find(({ rule, ys }) => rule === "push" && ys[0]?.[0] === position);
  // A step removes whatever was on the stack above the top that the next frame has.
  const removed = scenes.find(
    ({ frame, rule, xs }) =>
      (rule === "pop" || rule === "drop") &&
      position <= xs[0]?.[0] &&
      position > (scenes[frame + 1]?.xs[0]?.[0] ?? -1),
  );
  return {
    pushed: pushed?.frame ?? null,
    removed: removed?.frame ?? null,
    rule: removed?.rule ?? null,
  };
}

/**
 * @param {{summary: Summary, scenes: (Scene | RowScene)[]}} content @param {Run["source"]} source
 * @param {string | null} recording The text that it came from.
 * @returns {Run}
 */
export const runOfScenes = ({ summary, scenes }, source, recording) => ({
  summary,
  source,
  timeline: scenes.flatMap((scene) =>
    "lengths" in scene ? { frame: scene.frame, height: scene.lengths?.[0], rule: scene.rule } : [],
  ),
  history: async (position) => historyIn(scenes, position),
  scene: async (frame) => scenes[frame],
  recording: async () => recording,
  close() {},
});
