// Where each part of a figure goes.

import { keyed } from "lit/directives/keyed.js";
import { html, nothing } from "lit/html.js";
import { say as words } from "../../generated/words/figure.js";
import { InputError, isChoice } from "../../runtime/errors.js";
import { current } from "../../runtime/shared-python.js";
import { moduleOf } from "../../views/index.js";
import { hidden, pythonStatus } from "../../views/shared/widgets.js";
import { aloud } from "../../words/speech.js";
import { partsOf } from "../attributes/attributes.js";
import { notice } from "../input/notice.js";
import { controls, playButton } from "./controls.js";
import { printPlaceholder } from "./print-placeholder.js";
import { wholeResult } from "./whole-result.js";

/** @import { Frame } from "../../views/types.js" */
/** @import { Voice } from "../../words/speech.js" */
/** @import { Figure } from "../figure.js" */

const say = words.stage;

/** @param {Figure} figure @param {Frame | null} shown */
function stage(figure, shown) {
  const { follow } = figure;
  const { problem, opening, interim } = figure.player;
  const stale = opening && !interim;
  const refusal = isChoice(problem) && !figure.input.locked ? say.several : say.badInput;
  const waiting = (
    !problem || opening ? say.waiting : problem instanceof InputError ? refusal : say.noPython
  )();
  const label = (/** @type {Voice} */ voiced) => {
    const { head = waiting, detail = "" } =
      shown?.view.described(shown.scene, voiced(shown.summary)) ?? {};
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
function sentence({ vocabulary, session, element, translation, authored }, narrated) {
  if (authored.sentenceOf(narrated).length)
    return html`<div class="words authored"><slot name="sentence"></slot></div>`;
  /** @param {Voice} voiced */
  const caption = (voiced = (same) => same) =>
    narrated?.view.words(narrated.scene, voiced(narrated.summary)) ?? { head: "", detail: "" };
  const { head, detail } = caption();
  const isSeen = partsOf(element).has("caption");
  const stops = !isSeen ? 0 : session.viewModule?.pictureFirst ? 2 : undefined;
  const mark = vocabulary?.marker("prose", stops) ?? hidden;
  const spoken = aloud((voiced) => `${caption(voiced).head} ${caption(voiced).detail}`);
  const lines = html`<p class="spoken">${spoken}</p><p class="head">${mark(head)}</p> <p class="detail">${mark(detail)}${isSeen ? wholeResult(narrated, element) : nothing}</p>`;
  return html`<div class="words">${keyed(translation.active && spoken, lines)}</div>`;
}

/** This button is for a screen reader, and so shows only while it has the focus. @param {Figure} figure */
const describeButton = ({ announcer, language }) =>
  html`<button class="quiet describe" @click=${() => language.during(() => announcer.describe())}>${words.controls.describe()}</button>`;

/** @param {Figure} figure */
function board(figure) {
  const [{ shown, exercise, viewModule }, narrated] = [figure.session, figure.narration.frame];
  const parts = partsOf(figure.element);
  // An exercise's tools are how its question is answered.
  const hasTools = parts.has("controls") || (exercise && parts.has("caption"));
  const hasProgram = !shown || shown.view.equations || viewModule?.onlyPython;
  const isStill = shown?.view.still || figure.notes.open;
  const side = html`<div class="side">${narrated ? figure.sidePanel.render(narrated) : nothing}</div>`;
  return html`<div class="board">
    <div class="main">
      ${stage(figure, shown)}${sentence(figure, narrated)}
      ${hasTools ? shown?.view.tools?.(shown.scene, shown.summary, figure.input) : nothing}
      ${parts.has("controls") ? [describeButton(figure), controls(figure)] : isStill ? nothing : playButton(figure)}
    </div>
    ${parts.has("program") && hasProgram ? side : nothing}
  </div>`;
}

/** A figure with no input still says what is wrong. @param {Figure} figure */
function fields(figure) {
  const { python, player } = figure;
  const field = player.problem instanceof InputError ? player.problem.field : undefined;
  const form = () =>
    html`<div class="form" @pointerdown=${python} @input=${python} @focusin=${python} @focusout=${python}>
      ${figure.form.render(isChoice(player.problem) ? undefined : field)}
      <slot name="actions"></slot>
    </div>`;
  return [partsOf(figure.element).has("input") ? form() : nothing, notice(figure)];
}

/** @param {Figure} figure */
export function layout(figure) {
  const { element, fileInput, tooltip, screen } = figure;
  const { exercise, shown, viewName } = figure.session;
  const [parts, narrated] = [partsOf(element), figure.narration.frame];
  const frameless = !figure.player.problem && exercise?.render?.();
  const looks = [
    screen.isShort && "short",
    figure.colorScheme.dark && "dark",
    !parts.size && "picture-only",
    !parts.has("input") && "no-input",
    !parts.has("caption") && "no-caption",
    figure.options.plain && "plain",
    figure.presentation.on && (frameless ? "filling" : "presented"),
    (figure.problem || figure.player.interim) && "troubled",
    `view-${viewName}`,
    narrated && !figure.session.hides(narrated.scene) && `rule-${narrated.scene.rule}`,
  ];
  const pictureFirst = moduleOf(figure.input.settings.view)?.pictureFirst;
  return html`<div class="root ${looks.filter(Boolean).join(" ")}" lang=${figure.language.code}
    .style=${`--screen: ${screen.height}`} @pointerover=${tooltip} @pointerleave=${tooltip}
    @click=${tooltip} @focusin=${tooltip} @focusout=${tooltip} @keydown=${tooltip}>
    ${figure.announcer.region.node}${
      frameless
        ? html`${frameless}<slot name="actions"></slot>`
        : html`<div class="fit" @dragover=${fileInput} @dragleave=${fileInput} @drop=${fileInput}>
        ${pictureFirst ? nothing : fields(figure)}${board(figure)}${pictureFirst ? fields(figure) : nothing}
      </div>
      <div class="extras">${parts.has("notes") ? shown?.view.extras?.(shown.summary) : nothing}</div>`
    }${tooltip.node}
  </div><i class="scheme"></i>`;
}
