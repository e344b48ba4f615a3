// The line beneath the fields: what is wrong, how the input was read, and Python's status.

import { html, nothing } from "lit/html.js";
import { say as words } from "../../generated/words/figure.js";
import { InputError } from "../../runtime/errors.js";
import { isFromDisk } from "../../runtime/files.js";
import { link, pythonStatus } from "../../views/shared/widgets.js";
import { phrase } from "../../words/format.js";
import { brief } from "../../words/values.js";

/** @import { Summary } from "../../generated/scenes.js" */
/** @import { Settings } from "../../runtime/types.js" */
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

/** @param {Settings | null} offer @param {string} field */
function fixLabel(offer, field) {
  if (offer?.digits) return say.use({ digits: brief(offer.digits) });
  if (offer?.read) return say.asList();
  return offer?.k ? say.setK({ k: offer.k }) : say.reset({ field });
}

/** @param {ViewInput} input @param {PythonMonitor} python @param {Error} problem */
function fixLink(input, python, problem) {
  if (!(problem instanceof InputError))
    return input.hasPython ? link(say.retry(), () => python.retry()) : nothing;
  const { offer, field } = problem;
  // Some settings come from a link, and have no field in which to correct them.
  const change = offer ?? (["digits", "k"].includes(field) ? null : { [field]: null });
  if (!change || input.locked) return nothing;
  return link(fixLabel(offer, field), () => input.setPuzzle(change));
}

/** Whether a note is this message, or includes it. @param {unknown} note @param {string} key @returns {boolean} */
const mentions = (note, key) =>
  Array.isArray(note) &&
  (note[0] === key || Object.values(note[1]).some((part) => mentions(part, key)));

/**
 * How the text was read, with links to read it another way.
 * @param {ViewInput} input
 * @param {Summary} [summary]
 */
function interpretation(input, summary) {
  const readAs = (/** @type {string} */ name, /** @type {string} */ read) =>
    input.locked ? nothing : link(name, () => input.setPuzzle({ read }));
  if (!summary) return nothing;
  const { digits, read } = input.settings;
  const note = summary.note ? `${phrase(summary.note)} ` : "";
  const lines = /\S\s*\n\s*\S/.test(digits.slice(0, 1e4))
    ? readAs(say.asLines(), "lines")
    : nothing;
  if (summary.ambiguous)
    return html`${note}${say.oneNumber(summary)}${readAs(say.asList(), "list")}${lines}`;
  if (read === "number" && !summary.listable && lines !== nothing)
    return html`${note}${say.oneNumber(summary)}${readAs(say.asUsual(), "")}`;
  if (read === "list") return html`${note}${say.read(summary)}${readAs(say.asUsual(), "")}`;
  const joined = mentions(summary.note, "notes.below") ? readAs(say.asNumber(), "number") : nothing;
  if (summary.listable) return html`${note}${readAs(say.asList(), "list")}${joined}`;
  return note + (summary.kind === "digits" ? "" : say.read(summary));
}

/** @param {NoticeContext} context */
export function notice({ input, player, python, form, fileInput, problem }) {
  const { wayBack } = input;
  const fold = html`${say.folded({ length: input.settings.digits.length })}${link(say.edit(), () => form.unfold())}
    ${link(say.clear(), () => input.setPuzzle({ digits: "" }))}`;
  return html`<div class="notice">
    <p id="notice">
      <span role="alert" class="problem">${problem?.message}</span>
      ${problem ? fixLink(input, python, problem) : nothing}
      <span role="status">${problem ? nothing : player.interim ? say.interim() : interpretation(input, player.run?.summary)}</span>
      ${fileInput.notice()}
      ${form.folded && !input.locked ? fold : nothing}
      ${wayBack ? link(wayBack.name(), () => input.change(wayBack.changes)) : nothing}
    </p>
    ${input.hasPython ? pythonStatus(python.interpreter) : html`<span class="health">${isFromDisk() ? say.fromDisk() : say.recorded()}</span>`}
  </div>`;
}
