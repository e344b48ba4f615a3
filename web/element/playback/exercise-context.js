// What an exercise is given of its figure.

import { pageOf } from "../../hosts/page-address.js";
import { localStore } from "../../practice/local-storage.js";
import { aloud } from "../../words/speech.js";
import { figureOf } from "../handle-key.js";
import { focusStage } from "../ui/focus.js";

/** @import { LiveRegion } from "../../views/shared/live-region.js" */
/** @import { ExerciseContext, NestedRun } from "../../views/types.js" */
/** @import { Input } from "../attributes/input.js" */
/** @import { Language } from "../host-page/language.js" */
/** @import { Host } from "../part.js" */
/** @import { Player } from "./player.js" */

/** @typedef {{input: Input, player: Player, language: Language, announcer: {region: LiveRegion}}} ExerciseHost */

/** @param {NestedRun} nested */
function nest(nested) {
  const element = document.createElement("drop-digits");
  figureOf(element).configure({ nested, plain: true });
  return /** @type {HTMLElement & {ready: Promise<void>}} */ (element);
}

/**
 * @param {Host & ExerciseHost} figure
 * @param {ExerciseContext["replaceRun"]} replaceRun
 * @returns {ExerciseContext}
 */
export function exerciseContext(figure, replaceRun) {
  const { element, root, options, input, player, announcer, language, refresh } = figure;
  return {
    input,
    root,
    options,
    refresh,
    nest,
    replaceRun,
    announce: (text) => announcer.region.say(language.during(() => aloud(text))),
    move: (target) => player.move(target),
    scene: async (frame) => player.run?.scene(frame),
    async visit(changes, back) {
      input.visit(changes, back);
      await player.settled();
      requestAnimationFrame(() => focusStage(element)); // The button that had the focus is gone.
    },
    progress: {
      ...pageOf(element),
      name: element.getAttribute("name") || element.id,
      view: input.settings.view,
      goal: input.settings.goal,
      stores: options.stores ?? [localStore],
      refresh,
      announce: (detail) =>
        element.dispatchEvent(new CustomEvent("score", { bubbles: true, composed: true, detail })),
    },
  };
}
