// The slider that picks a frame. Behind it is a plot of the whole run, or else a line of marks.

import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { html, nothing, svg } from "lit/html.js";
import { say as words } from "../../generated/words/figure.js";
import { Part } from "../part.js";
import { go } from "../playback/keys.js";
import { SliderTouch } from "./slider-touch.js";

/** @import { ElementHistory, Summary, TimelinePoint } from "../../generated/scenes.js" */
/** @import { Playback } from "../playback/keys.js" */

const say = words.controls;

/** With fewer frames than this, each has a dot of its own. */
const MAX_DOTS = 40;
/** The colour of a step in the plot, by its rule. @type {Record<string, string>} */
const LOOKS = { pop: "pop", foot: "pop", last: "pop", drop: "drop", reverse: "result" };

/** The plot's lines, in a square of 100. Only a single step has a rule, and so a colour. @param {TimelinePoint[]} all @param {number} known The last frame to plot. */
export function plotLines(all, known = Number.POSITIVE_INFINITY) {
  const end = all[all.length - 1].frame || 1;
  const top = Math.max(1, ...all.map(({ height }) => height));
  const points = all.filter(({ frame }) => frame <= known);
  const corners = points.map(({ frame, height }) =>
    [(100 * frame) / end, 100 - (100 * height) / top].map((n) => +n.toFixed(2)).join(" "),
  );
  /** @type {Record<string, string>} */
  const lines = { area: `M0 100L${corners.join("L")}V100z`, rise: "" };
  if (known < end) lines.unknown = "M0 100H100";
  for (const [i, { frame, rule }] of points.slice(0, -1).entries()) {
    const look = (points[i + 1].frame === frame + 1 && LOOKS[rule]) || "rise";
    lines[look] = `${lines[look] ?? ""}M${corners[i]}L${corners[i + 1]}`;
  }
  if (end < MAX_DOTS) lines.dots = corners.map((corner) => `M${corner}h0`).join("");
  return lines;
}

/** @param {TimelinePoint[]} points @param {number} known */
const plot = (points, known) =>
  svg`<svg class=${points.length < MAX_DOTS ? "short" : ""} viewBox="0 0 100 100" preserveAspectRatio="none">
    ${Object.entries(plotLines(points, known)).map(([look, d]) => svg`<path class=${look} d=${d} />`)}</svg>`;

/** @param {Summary["marks"]} marks @param {number} end @param {(frame: number) => string} at */
function marksLine(marks, end, at) {
  const dots = Array.from({ length: end < MAX_DOTS ? end + 1 : 0 }, (_, frame) => frame);
  return svg`<line x2="100%" y1="50%" y2="50%" />
    ${dots.map((frame) => svg`<circle cx=${at(frame)} cy="50%" r="3" />`)}
    ${marks.map(([frame, look]) => svg`<circle class=${look} cx=${at(frame)} cy="50%" r="5.5" />`)}`;
}

/**
 * @extends {Part<Playback>}
 */
export class Scrubber extends Part {
  #touch = new SliderTouch((frame) => go(this.figure, () => frame), this.figure.refresh);

  /**
   * @param {string | undefined} caption The plot's. Without one there is no plot.
   * @param {ElementHistory | null} followed The element whose time on the stack is marked.
   * @param {unknown} note About that element.
   */
  render(caption, followed, note) {
    const [{ run, frame, last: end }, touch] = [this.figure.player, this.#touch];
    const { known } = this.figure.asking;
    const at = (/** @type {number} */ i) => `${end ? (100 * i) / end : 0}%`;
    const points = caption && run?.timeline.length ? run.timeline : null;
    const behind = () =>
      points ? plot(points, known) : marksLine(run?.summary.marks ?? [], end, at);
    const from = followed?.pushed ?? known;
    const to = Math.min((followed?.removed ?? end - 1) + 1, known);
    const stay =
      from >= known
        ? nothing
        : svg`<rect class="stay" x=${at(from)} width=${at(to - from)} height="100%" />`;
    return html`<div class="scrubber ${points ? "plotted" : ""} ${this.figure.notes.open ? "unneeded" : ""}" title=${points ? nothing : say.marks()}>
      <small aria-hidden="true">${points && caption}</small>${note}
      <svg aria-hidden="true">${stay}${guard([run, end, points, known], behind)}</svg>
      <input type="range" aria-label=${say.frame()} aria-valuetext=${known <= end ? frame : say.position({ frame, end })}
        max=${end} .value=${live(String(frame))} @input=${touch} @pointerdown=${touch} @pointermove=${touch}
        @pointerup=${touch} @pointercancel=${touch} @touchend=${touch} @touchcancel=${touch} />
    </div>`;
  }
}
