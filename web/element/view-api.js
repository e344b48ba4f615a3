// What an exercise is given of its figure.

import { stores } from "../practice/stores.js";
import { aloud } from "../words/speech.js";
import { FIGURE } from "./figure-key.js";
import { pageOf } from "./host-page/address.js";
import { focusStage } from "./ui/focus.js";

/** @import { ExerciseContext, NestedRun } from "../views/types.js" */
/** @import { Input } from "./attributes/input.js" */
/** @import { Language } from "./host-page/language.js" */
/** @import { Announcer } from "./playback/announcer.js" */
/** @import { Player } from "./playback/player.js" */
/** @import { Session } from "./playback/session.js" */

/** @param {NestedRun} nested */
function nest(nested) {
  const element =
    /** @type {HTMLElement & {ready: Promise<void>, [FIGURE]: {session: Session}}} */ (
      document.createElement("drop-digits")
    );
  element[FIGURE].session.nested = nested;
  return element;
}

/**
 * @param {{element: HTMLElement, input: Input, player: Player, session: Session, announcer: Announcer, language: Language, refresh(): void}} figure
 * @returns {ExerciseContext}
 */
export const exerciseContext = ({
  element,
  input,
  player,
  session,
  announcer,
  language,
  refresh,
}) => ({
  input,
  refresh,
  nest,
  announce: (text) => announcer.say(language.during(() => aloud(text))),
  root: /** @type {ShadowRoot} */ (element.shadowRoot),
  move: (target) => player.move(target),
  scene: async (frame) => player.run?.scene(frame),
  replaceRun: (changes, onOpen) => session.replaceRun(changes, onOpen),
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
    stores,
    refresh,
    announce: (detail) =>
      element.dispatchEvent(new CustomEvent("score", { bubbles: true, composed: true, detail })),
  },
});
