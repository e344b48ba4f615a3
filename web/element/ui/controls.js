// The row of playback controls.

import { html, nothing } from "lit/html.js";
import { say as words } from "../../generated/words/figure.js";
import { icon } from "../../views/shared/widgets.js";
import { ACTIONS, isAtEnd } from "../playback/keys.js";

/** @import { Host } from "../part.js" */
/** @import { Playback } from "../playback/keys.js" */
/** @import { Session } from "../playback/session.js" */
/** @import { Follow } from "./follow.js" */
/** @import { Presentation } from "./presentation.js" */
/** @import { Scrubber } from "./scrubber.js" */

const say = words.controls;

/** @typedef {Host & Playback & {session: Session, presentation: Presentation, scrubber: Scrubber, follow: Follow}} ControlsContext */

/** @type {Record<string, string>} */
const ICONS = {
  first: "M7 6v12M17 6l-7 6 7 6z",
  back: "M14.5 6l-6 6 6 6",
  play: "M9 6l10 6-10 6z",
  pause: "M8 6h2v12H8zM14 6h2v12h-2z",
  forward: "M9.5 6l6 6-6 6",
  present: "M5 10V5h5M14 5h5v5M19 14v5h-5M10 19H5v-5",
  leave: "M10 5v5H5M19 10h-5V5M14 19v-5h5M5 14h5v5",
  last: "M17 6v12M7 6l7 6-7 6z",
};

/**
 * `aria-disabled` is used because a button with `disabled` would lose the focus.
 * @param {Playback} figure @param {"first" | "back" | "play" | "forward" | "last"} action
 * @param {boolean} disabled
 */
function button(figure, action, disabled) {
  const face = action === "play" && figure.autoplay.playing ? "pause" : action;
  const [name, key] = [say.buttons[face](), say.keys[action]()];
  return html`<button class="round ${action}" aria-label=${name} title="${name} (${key})"
    aria-disabled=${disabled} @click=${() => ACTIONS[action](figure)}>${icon(ICONS[face])}</button>`;
}

/** @param {Playback} figure */
export const playButton = (figure) => button(figure, "play", figure.player.last === 0);

/** While presenting, the page may put a link beside it. @param {Host & {presentation: Presentation}} figure */
function presentButton({ presentation, options }) {
  if (options.alwaysPresented) return nothing;
  const face = presentation.on ? "leave" : "present";
  return html`${presentation.on ? html`<slot name="presenting"></slot>` : nothing}<button class="round present" aria-label=${say.buttons[face]()} title=${say.buttons[face]()}
    @click=${() => presentation.toggle()}>${icon(ICONS[face])}</button>`;
}

/** @param {Playback["autoplay"]} autoplay */
const speedButton = (autoplay) =>
  html`<button class="quiet speed" aria-label=${say.speed(autoplay)} title=${say.speedKeys()}
    @click=${() => autoplay.changeSpeed(1, true)}>${autoplay.speed}×</button>`;

/** @param {ControlsContext} figure */
export function controls(figure) {
  const { autoplay, session } = figure;
  const { scene, frame, last } = figure.player;
  const nextMark = session.viewModule?.nextMark?.();
  const { plain } = figure.options;
  if (session.shown?.view.still || figure.notes.isPinned)
    return plain ? nothing : html`<div class="controls still">${presentButton(figure)}</div>`;
  // How many frames are left, or that no pop is, would give the answer away.
  const isAsking = figure.asking.known <= last;
  const note = figure.follow.render();
  const progress = session.exercise?.progress?.();
  if (progress) {
    return html`<div class="controls asking" role="group" aria-label=${say.group()}>${progress}${note}
      <div class="buttons ${last ? "" : "unneeded"}">${button(figure, "back", frame === 0)}${button(figure, "forward", frame >= last)}</div>
      ${presentButton(figure)}</div>`;
  }
  return html`<div class="controls" role="group" aria-label=${say.group()}>
    <div class="buttons">
      ${button(figure, "first", frame === 0)}${button(figure, "back", isAtEnd(figure, -1))}
      ${playButton(figure)}
      ${button(figure, "forward", isAtEnd(figure, 1))}${button(figure, "last", frame >= last)}
    </div>
    ${figure.scrubber.render(session.shown?.view.timelineCaption?.(), figure.follow.history, note)}
    <span class="counter" translate="no" aria-hidden="true" data-widest=${say.counter({ frame: last, end: last })}>
      <span>${figure.notes.open ? "\u00a0" : isAsking ? frame : say.counter({ frame, end: last })}</span></span>
    <div class="more">
      ${
        nextMark
          ? html`<button class="quiet" title="${nextMark} (N)" aria-disabled=${!isAsking && scene?.nextMark == null}
              @click=${() => ACTIONS.mark(figure)}>${nextMark}</button>`
          : nothing
      }
      ${plain ? nothing : speedButton(autoplay)}
    </div>
    ${presentButton(figure)}
  </div>`;
}
