// The line beneath the fields: what is wrong, how the input was read, and Python's status.

import { html, nothing } from "lit/html.js";
import { say as words } from "../../generated/words/figure.js";
import { loadedChunk } from "../../runtime/chunks.js";
import { InputError, isChoice } from "../../runtime/errors.js";
import { isFromDisk } from "../../runtime/files.js";
import { link, pythonStatus, status } from "../../views/shared/widgets.js";
import { phrase } from "../../words/format.js";

/** @import { Summary } from "../../generated/scenes.js" */
/** @import { ViewInput } from "../../views/types.js" */
/** @import { Input } from "../attributes/input.js" */
/** @import { Player } from "../playback/player.js" */
/** @import { PythonMonitor } from "../playback/python-monitor.js" */
/** @import { FileInput } from "./file-input.js" */
/** @import { Form } from "./form.js" */

const say = words.notice;

/**
 * @typedef {object} NoticeContext
 * @property {Input} input
 * @property {Player} player
 * @property {PythonMonitor} python
 * @property {Form} form
 * @property {FileInput} fileInput
 * @property {Error | null} problem
 */

/** How the text was read. @param {Summary} summary @param {ViewInput} input */
function interpretation(summary, { settings: { digits, read } }) {
  const note = summary.note ? `${phrase(summary.note)} ` : "";
  const isJoined =
    read === "number" && !summary.listable && /\S\s*\n\s*\S/.test(digits.slice(0, 1e4));
  if (summary.ambiguous || isJoined) return note + say.oneNumber(summary);
  const isPlain = summary.listable || summary.kind === "digits";
  if (isPlain && read !== "list") return note;
  const isText = summary.kind === "words" || summary.kind === "letters";
  return `${note}${say.read(summary)} ${isText ? orderOf(digits.slice(0, 1e4)) : ""}`.trim();
}

/** Text is compared by code point, which is not always a dictionary's order. @param {string} text */
function orderOf(text) {
  if (/[^\P{L}\p{sc=Latin}]/u.test(text)) return say.byCodePoint();
  return /[a-z]/.test(text) && /[A-ZÀ-ž]/.test(text) ? say.order() : "";
}

/** @param {NoticeContext} context */
export function notice({ input, player, python, form, fileInput, problem }) {
  const { wayBack } = input;
  const fold = html`${say.folded({ length: input.settings.digits.length })}${link(say.edit(), () => form.unfold())}
    ${link(say.clear(), () => input.setPuzzle({ digits: "" }))}`;
  const retry = problem && input.hasPython ? link(say.retry(), () => python.retry()) : nothing;
  const summary = problem || player.interim ? null : player.run?.summary;
  const text = summary ? interpretation(summary, input) : problem ? "" : say.interim();
  // A live region that arrives with its text is silent, as a figure should be when it loads.
  const reading = player.run || problem ? status(text) : nothing;
  /** @type {typeof import("./notice-links.js") | undefined} */
  const links = loadedChunk("input");
  return html`<div class="notice">
    <p id="notice">
      ${problem && html`<span role="alert" class=${isChoice(problem) ? "" : "problem"}>${problem.message}</span>`}
      ${problem instanceof InputError ? links?.fixLinks(problem, input) : retry}
      ${reading}${summary && [links?.readingLinks(summary, input), links?.columnLink(summary, input)]}
      ${fileInput.notice()}
      ${form.folded && !input.locked ? fold : nothing}
      ${wayBack ? link(wayBack.name(), () => input.change(wayBack.changes)) : nothing}
    </p>
    ${input.hasPython ? pythonStatus(python.interpreter) : html`<span class="health">${isFromDisk() ? say.fromDisk() : say.recorded()}</span>`}
  </div>`;
}
