// The playback actions, and their keyboard shortcuts.

import { current } from "../../runtime/shared-python.js";
import { flag } from "../attributes/attributes.js";
import { actionOf, FIELDS } from "./key-map.js";

/** @import { Scene } from "../../generated/scenes.js" */
/** @import { Asking } from "./asking.js" */
/** @import { Autoplay } from "./autoplay.js" */
/** @import { Notes } from "./notes.js" */
/** @import { Player } from "./player.js" */

/** @typedef {{player: Player, autoplay: Autoplay, notes: Notes, asking: Asking}} Playback */
/** @typedef {Playback & {element: HTMLElement}} KeyTarget */

/** @param {Playback} playback @param {(scene: Scene) => number} target */
export function go({ player, autoplay, notes }, target) {
  if (notes.isPinned) return;
  autoplay.pause();
  notes.close();
  player.step(target);
}

/** A press may go to a question or to a note, and leave the frame as it is. @param {Playback} playback @param {1 | -1} by */
function step(playback, by) {
  if (playback.notes.turn(by) || playback.asking.turn(by)) return;
  go(playback, ({ frame }) => frame + by);
}

/** Whether a step in this direction would change nothing. @param {Playback} playback @param {1 | -1} by */
export function isAtEnd({ player, notes, asking }, by) {
  if (notes.open || notes.canTurn(by)) return !notes.canTurn(by);
  return !asking.canTurn(by) && (by > 0 ? player.frame >= player.last : player.frame <= 0);
}

/** @type {Record<string, (playback: Playback) => void>} */
export const ACTIONS = {
  first: (playback) => go(playback, () => 0),
  back: (playback) => step(playback, -1),
  play: ({ autoplay, notes }) => notes.isPinned || autoplay.toggle(),
  forward: (playback) => step(playback, 1),
  last: (playback) => go(playback, () => Number.MAX_SAFE_INTEGER),
  mark: (playback) => go(playback, ({ frame, nextMark }) => nextMark ?? frame),
  faster: ({ autoplay }) => autoplay.changeSpeed(1),
  slower: ({ autoplay }) => autoplay.changeSpeed(-1),
};

/**
 * Handles a key press. A step past either end propagates to the host page, so that a deck changes
 * slide, unless the key is repeating or the figure has `keep-keys`.
 * @param {KeyboardEvent} event
 * @param {KeyTarget} figure
 */
export function handleKey(event, figure) {
  const [target] = event.composedPath();
  const action = actionOf(event);
  // reveal.js ignores `defaultPrevented`, and does not see a field inside a shadow root.
  const typing = target instanceof Element && target.matches(FIELDS);
  if (!action && (typing || event.key === " ") && event.key !== "Escape") event.stopPropagation();
  const { player } = figure;
  const keepKeys = flag(figure.element, "keep-keys");
  if (!action || !(player.scene || player.opening || keepKeys)) return;
  const atEnd = { back: isAtEnd(figure, -1), forward: isAtEnd(figure, 1) }[action];
  // A download may take minutes, and must not block the slides.
  const pastEnd = atEnd !== undefined && (player.opening ? !current()?.live : atEnd);
  // Run it even at an end, since steps in the other direction may still be queued.
  ACTIONS[action](figure);
  // A menu would take the key, and choose another puzzle.
  if (pastEnd && !event.repeat && !keepKeys && !(target instanceof HTMLSelectElement)) return;
  event.preventDefault();
  event.stopPropagation();
}
