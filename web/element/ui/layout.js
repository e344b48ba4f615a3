// Where each part of a figure goes.

import { keyed } from "lit/directives/keyed.js";
import { html, nothing } from "lit/html.js";
import { say as words } from "../../generated/words/figure.js";
import { InputError } from "../../runtime/errors.js";
import { current } from "../../runtime/shared-python.js";
import { moduleOf } from "../../views/index.js";
import { hidden, pythonStatus } from "../../views/shared/widgets.js";
import { aloud } from "../../words/speech.js";
import { flag } from "../attributes/attributes.js";
import { roomFor } from "../host-page/screen.js";
import { notice } from "../input/notice.js";
import { controls, playButton } from "./controls.js";
import { printPlaceholder } from "./print-placeholder.js";
import { wholeResult } from "./whole-result.js";

/** @import { Frame } from "../../views/types.js" */
/** @import { Figure } from "../figure.js" */

const say = words.stage;

/** @param {Figure} figure @param {Frame | null} shown */
function stage(figure, shown) {
  const { follow } = figure;
  const { problem, opening, interim } = figure.player;
  const stale = opening && !interim;
  const waiting = (
    !problem || opening ? say.waiting : problem instanceof InputError ? say.badInput : say.noPython
  )();
  const label = () => {
    const { head = waiting, detail = "" } = shown?.view.described(shown.scene, shown.summary) ?? {};
    return `${detail} ${head}`.trim();
  };
  const name = shown?.view.still || figure.session.exercise ? say.name() : say.stepping();
  return html`<div class="stage ${stale ? "stale" : ""}" tabindex="0" role="group" aria-label=${name}
    aria-busy=${stale} @pointerover=${follow} @pointerleave=${follow} @click=${follow}>
    <div class="sheet">
      <div class="canvas" role="img" aria-label=${aloud(label, 12)}></div>
      ${shown?.view.overlay?.(shown.scene, shown.summary, figure.input)}
    </div>
    ${shown && stale ? html`<p class="empty working">${current()?.live ? say.working() : html`${say.waiting()}${pythonStatus(current())}`}</p>` : nothing}
    ${shown ? nothing : html`<p class="empty">${waiting}${opening ? pythonStatus(current()) : nothing}</p>${opening ? printPlaceholder(figure.input.settings) : nothing}`}
  </div>`;
}

/** A screen reader gets its spoken form. @param {Figure} figure @param {Frame | null} narrated */
function sentence({ vocabulary, session, element, translation }, narrated) {
  const caption = () =>
    narrated?.view.words(narrated.scene, narrated.summary) ?? { head: "", detail: "" };
  const { head, detail } = caption();
  const stops = flag(element, "picture-only")
    ? 0
    : session.viewModule?.pictureFirst
      ? 2
      : undefined;
  const mark = vocabulary?.marker("prose", stops) ?? hidden;
  const spoken = aloud(() => `${caption().head} ${caption().detail}`);
  const lines = html`<p class="spoken">${spoken}</p><p class="head">${mark(head)}</p> <p class="detail">${mark(detail)}${flag(element, "picture-only") ? nothing : wholeResult(narrated, element)}</p>`;
  return html`<div class="words">${keyed(translation.active && spoken, lines)}</div>`;
}

/** It is for a screen reader, and so shows only while it has the focus. @param {Figure} figure */
const describeButton = ({ announcer, language }) =>
  html`<button class="quiet describe" @click=${() => language.during(() => announcer.describe())}>${words.controls.describe()}</button>`;

/** @param {Figure} figure @param {Frame | null} shown @param {Frame | null} narrated */
const board = (figure, shown, narrated) =>
  html`<div class="board">
    <div class="main">
      ${stage(figure, shown)}${sentence(figure, narrated)}
      ${shown?.view.tools?.(shown.scene, shown.summary, figure.input)}
      ${flag(figure.element, "picture-only") ? playButton(figure) : [describeButton(figure), controls(figure)]}
    </div>
    <div class="side">${narrated ? figure.sidePanel.render(narrated, figure, figure.presentation.on) : nothing}</div>
  </div>`;

/** @param {Figure} figure */
function fields(figure) {
  const { problem } = figure.player;
  const { python } = figure;
  return html`<div class="form" @pointerdown=${python} @input=${python} @focusin=${python} @focusout=${python}>
      ${figure.form.render(problem instanceof InputError ? problem.field : undefined)}
      <slot name="actions"></slot>
    </div>
    ${notice(figure)}`;
}

/** @param {Figure} figure */
export function layout(figure) {
  const { element, fileInput, tooltip } = figure;
  const { exercise, shown, viewName, viewModule } = figure.session;
  const narrated = figure.narration.of(shown);
  const frameless = !figure.player.problem && exercise?.render?.();
  const room = roomFor(element);
  const looks = [
    room.isShort && "short",
    figure.colorScheme.dark && "dark",
    flag(element, "picture-only") && "picture-only",
    figure.presentation.on && (frameless ? "filling" : "presented"),
    (figure.problem || figure.player.interim) && "troubled",
    `view-${viewName}`,
    // The lesson shows only what it has introduced. `data-shows` is not a public name.
    element.dataset.shows && "taught",
    ((shown && !shown.view.equations && !viewModule?.onlyPython) ||
      element.dataset.shows === "picture") &&
      "symbol-free",
    narrated && !exercise?.hides?.(narrated.scene) && `rule-${narrated.scene.rule}`,
  ];
  const pictureFirst = moduleOf(figure.input.settings.view)?.pictureFirst;
  return html`<div class="root ${looks.filter(Boolean).join(" ")}" lang=${figure.language.code}
    .style=${`--screen: ${room.height}`} @pointerover=${tooltip}
    @pointerleave=${tooltip} @click=${tooltip} @focusin=${tooltip} @focusout=${tooltip} @keydown=${tooltip}>
    ${figure.announcer.node}${
      frameless
        ? html`${frameless}<slot name="actions"></slot>`
        : html`<div class="fit" @dragover=${fileInput} @dragleave=${fileInput} @drop=${fileInput}>
        ${pictureFirst ? nothing : fields(figure)}${board(figure, shown, narrated)}${pictureFirst ? fields(figure) : nothing}
      </div>
      <div class="extras">${shown?.view.extras?.(shown.summary)}</div>`
    }${tooltip.node}
  </div><i class="scheme"></i>`;
}
