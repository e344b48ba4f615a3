// What the controls do, and the keys that do the same.

import { current } from "../../runtime/shared-python.js";
import { flag } from "../attributes/attributes.js";
import { focusStage } from "../ui/focus.js";

/** @import { Scene } from "../../generated/scenes.js" */
/** @import { Autoplay } from "./autoplay.js" */
/** @import { Player } from "./player.js" */

/** @typedef {{player: Player, autoplay: Autoplay}} Playback */
/** @typedef {Playback & {element: HTMLElement}} KeyTarget */

/** @param {Playback} playback @param {(scene: Scene) => number} target */
export function go({ player, autoplay }, target) {
  autoplay.pause();
  player.move(target);
}

/** @type {Record<string, (playback: Playback) => void>} */
export const ACTIONS = {
  first: (playback) => go(playback, () => 0),
  back: (playback) => go(playback, ({ frame }) => frame - 1),
  play: ({ autoplay }) => autoplay.toggle(),
  forward: (playback) => go(playback, ({ frame }) => frame + 1),
  last: (playback) => go(playback, () => Number.MAX_SAFE_INTEGER),
  mark: (playback) => go(playback, ({ frame, nextMark }) => nextMark ?? frame),
  faster: ({ autoplay }) => autoplay.changeSpeed(1),
  slower: ({ autoplay }) => autoplay.changeSpeed(-1),
};

/** A presenter's clicker sends Page Up and Page Down. @type {Record<string, string>} */
const KEYS = {
  Home: "first",
  ArrowLeft: "back",
  PageUp: "back",
  " ": "play",
  ArrowRight: "forward",
  PageDown: "forward",
  End: "last",
  n: "mark",
  N: "mark",
  "+": "faster",
  "=": "faster",
  "-": "slower",
};

const FIELDS = "textarea, select, input:not([type=range]), [contenteditable], dialog *, .scrolls";

/** The action that a key stands for, unless the focused control has a use for it. */
export function actionOf(/** @type {KeyboardEvent} */ event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return null;
  const [target] = event.composedPath();
  let taken = event.key === " " ? `${FIELDS}, button, summary` : FIELDS;
  // One line has no pages, so a clicker goes on working after the presenter has typed.
  if (event.key.startsWith("Page")) taken = `:is(${FIELDS}):not(#k, #digits[rows="1"])`;
  return target instanceof Element && target.matches(taken) ? null : (KEYS[event.key] ?? null);
}

/**
 * Act on a key. A fresh press past either end is left for the host, so that slides go on,
 * unless the figure has `keep-keys`.
 * @param {KeyboardEvent} event @param {KeyTarget} figure
 */
export function handleKey(event, figure) {
  const [target] = event.composedPath();
  const action = actionOf(event);
  // reveal.js ignores `defaultPrevented`, and does not see a field inside a shadow root.
  const typing = target instanceof Element && target.matches(FIELDS);
  if (!action && (typing || event.key === " ") && event.key !== "Escape") event.stopPropagation();
  const { player } = figure;
  const keeps = flag(figure.element, "keep-keys");
  if (!action || !(player.scene || player.opening || keeps)) return;
  const atEnd = { back: player.frame <= 0, forward: player.frame >= player.last }[action];
  // A download may take minutes, and must not hold up the slides.
  const pastEnd = atEnd !== undefined && (player.opening ? !current()?.live : atEnd);
  // A glossary term is removed with its sentence, and the focus would be lost.
  if (target instanceof Element && target.matches(".words .term")) focusStage(figure.element);
  ACTIONS[action](figure); // Also at an end, since steps the other way may still be in the queue.
  if (pastEnd && !event.repeat && !keeps) return;
  event.preventDefault();
  event.stopPropagation();
}
