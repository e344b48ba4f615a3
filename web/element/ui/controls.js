// The buttons and the scrubber.

import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { html, nothing, svg } from "lit/html.js";
import { say as words } from "../../generated/words/figure.js";
import { icon } from "../../views/shared/widgets.js";
import { ACTIONS, go } from "../playback/keys.js";
import { SliderTouch } from "./slider-touch.js";

/** @import { Summary } from "../../generated/scenes.js" */
/** @import { Playback } from "../playback/keys.js" */
/** @import { Player } from "../playback/player.js" */
/** @import { Session } from "../playback/session.js" */
/** @import { Presentation } from "./presentation.js" */

const say = words.controls;

/** @typedef {Playback & {session: Session, presentation: Presentation, refresh(): void}} ControlsContext */

/** @type {WeakMap<Player, SliderTouch>} */
const touches = new WeakMap();

const DOTS = 40; // Up to this many frames, each has a dot of its own.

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

/** @type {Record<string, string>} */
const MARKS = { pop: "M-5.5-4.5h11L0 6z", drop: "M-5-5h10v10h-10z" };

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

/** @param {{presentation: Presentation}} figure */
function presentButton({ presentation }) {
  const face = presentation.on ? "leave" : "present";
  return html`<button class="round present" aria-label=${say.buttons[face]()} title=${say.buttons[face]()}
    @click=${() => presentation.toggle()}>${icon(ICONS[face])}</button>`;
}

/** Where there is no room for a triangle a pop, each is a tick. @param {Summary["marks"]} marks */
function ticks(marks, /** @type {number} */ end) {
  const d = marks.map(([i, look]) => (look === "pop" ? `M${(100 * i) / end} 6v8` : "")).join("");
  return svg`<svg viewBox="0 0 100 36" preserveAspectRatio="none"><path class="ticks" d=${d} /></svg>`;
}

/** @param {ControlsContext} figure @param {number} end @param {Summary["marks"]} marks */
function scrubber(figure, end, marks) {
  const { frame } = figure.player;
  const at = (/** @type {number} */ i) => `${end ? (100 * i) / end : 0}%`;
  const dense = end >= DOTS;
  const dots = dense ? [] : Array.from({ length: end + 1 }, (_, i) => i);
  const large = marks.filter(([, look]) => !dense || look !== "pop");
  const mark = (/** @type {[number, string]} */ [i, look]) =>
    svg`<svg x=${at(i)} y="50%"><path class=${look} d=${MARKS[look]} /></svg>`;
  const touch =
    touches.get(figure.player) ??
    new SliderTouch((target) => go(figure, () => target), figure.refresh);
  touches.set(figure.player, touch);
  return html`<div class="scrubber" title=${say.marks()}>
    <svg aria-hidden="true">
      <line class="track" x2="100%" y1="50%" y2="50%" />
      <line class="track passed" x2=${at(frame)} y1="50%" y2="50%" />
      ${dots.map((i) => svg`<circle class=${i <= frame ? "passed" : ""} cx=${at(i)} cy="50%" r="3" />`)}
      ${guard([marks], () => [dense ? ticks(marks, end) : nothing, ...large.map(mark)])}
    </svg>
    <input type="range" aria-label=${say.frame()} aria-valuetext=${say.position({ frame, end })}
      max=${end} .value=${live(String(frame))} @input=${touch} @pointerdown=${touch} @pointermove=${touch}
      @pointerup=${touch} @pointercancel=${touch} @touchend=${touch} @touchcancel=${touch} />
  </div>`;
}

/** @param {ControlsContext} figure */
export function controls(figure) {
  const { autoplay, session } = figure;
  const { run, scene, frame, last } = figure.player;
  const nextMark = session.viewModule?.nextMark?.();
  if (session.shown?.view.still)
    return html`<div class="controls still">${presentButton(figure)}</div>`;
  const progress = session.exercise?.progress?.();
  if (progress) {
    return html`<div class="controls asking" role="group" aria-label=${say.group()}>${progress}
      <div class="buttons ${last ? "" : "unneeded"}">${button(figure, "back", frame === 0)}${button(figure, "forward", frame >= last)}</div>
      ${presentButton(figure)}</div>`;
  }
  return html`<div class="controls" role="group" aria-label=${say.group()}>
    <div class="buttons">
      ${button(figure, "first", frame === 0)}${button(figure, "back", frame === 0)}
      ${playButton(figure)}
      ${button(figure, "forward", frame >= last)}${button(figure, "last", frame >= last)}
    </div>
    ${scrubber(figure, last, run?.summary.marks ?? [])}
    <span class="counter" translate="no" aria-hidden="true" data-widest=${say.counter({ frame: last, end: last })}>
      <span>${say.counter({ frame, end: last })}</span></span>
    <div class="more">
      ${
        nextMark
          ? html`<button class="quiet" title="${nextMark} (N)" aria-disabled=${scene?.nextMark == null}
              @click=${() => ACTIONS.mark(figure)}>${nextMark}</button>`
          : nothing
      }
      <button class="quiet speed" aria-label=${say.speed(autoplay)} title=${say.speedKeys()}
        @click=${() => autoplay.changeSpeed(1, true)}>${autoplay.speed}×</button>
    </div>
    ${presentButton(figure)}
  </div>`;
}
