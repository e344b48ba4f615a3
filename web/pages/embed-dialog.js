// The Embed dialog: options, the snippet that Python makes of them, and a preview of it.

import { keyed } from "lit/directives/keyed.js";
import { html, nothing, render } from "lit/html.js";
import { DEFAULTS } from "../generated/markup.js";
import { say } from "../generated/words/embed.js";
import { copy } from "../runtime/clipboard.js";
import { Failure, InputError } from "../runtime/errors.js";
import { isSingleFile, siteUrl } from "../runtime/files.js";
import * as shared from "../runtime/shared-python.js";
import { infoOf } from "../views/index.js";
import { pythonStatus, status } from "../views/shared/widgets.js";
import { pick } from "../words/format.js";
import { isLocal, toHash } from "./address.js";
import styles from "./embed-dialog.css";
import { addStyles } from "./page-styles.js";
import { publish } from "./publish.js";

/** @import { FigureHandle } from "../element/index.js" */
/** @import { Settings } from "../runtime/types.js" */

/** @typedef {keyof typeof say.forms} Form */

const FLAG_OPTIONS = ["picture-only", "locked", "autoplay"];
const MAX_INPUT = 100_000; // A longer snippet would block the page as it is laid out.

addStyles(styles);
const dialog = document.body.appendChild(document.createElement("dialog"));
dialog.setAttribute("aria-labelledby", "embed-title");

/** @type {{attributes: Settings, form: Form}} */
let choices;
/** Null while Python is making it. @type {{code: string, note: string} | null} */
let snippet = null;
/** The preview keeps its last source until the next snippet is ready. */
let preview = { src: "", srcdoc: "" };

/** The forms that can show this view from this page, with the best first. @param {string} view */
function formsFor(view) {
  /** @type {Form[][]} */
  const [hosted, alone] = [
    isSingleFile() ? [] : ["iframe", "element"],
    infoOf(view)?.frames ? ["standalone"] : [],
  ];
  return isLocal() ? [...alone, ...hosted] : [...hosted, ...alone];
}

/** @param {typeof choices} choices */
async function make({ attributes, form }) {
  if (attributes.digits.length > MAX_INPUT) return { code: "", note: say.tooLong() };
  try {
    const base = isSingleFile() ? "" : siteUrl("");
    const { code, needs_python } = await publish(shared.python(), { form, attributes, base });
    const notes = [
      needs_python && say.leftOut(),
      form !== "standalone" && isLocal() && say.local(),
    ];
    return { code, note: notes.filter(Boolean).join(" ") };
  } catch (error) {
    if (!(error instanceof Failure || error instanceof InputError)) throw error;
    const isLong = error instanceof InputError && error.key === "markup.longLink";
    return { code: "", note: isLong ? say.tooLong() : error.message };
  }
}

/** @param {typeof choices} choices @param {string} code */
function previewOf({ attributes, form }, code) {
  const frame = new DOMParser().parseFromString(code, "text/html").querySelector("iframe");
  const hash = code && form === "element" && toHash(attributes);
  return {
    src: hash ? siteUrl("embed.html") + hash : (frame?.getAttribute("src") ?? ""),
    srcdoc: frame?.srcdoc ?? "",
  };
}

/** @param {Partial<typeof choices>} changes */
async function choose(changes) {
  const chosen = { ...choices, ...changes };
  [choices, snippet] = [chosen, null];
  draw();
  const made = await make(chosen);
  if (choices !== chosen) return;
  [snippet, preview] = [made, previewOf(chosen, made.code)];
  draw();
}

/** @param {string} name @param {string | null} value */
function set(name, value) {
  const { [name]: _, ...others } = choices.attributes;
  choose({ attributes: value ? { ...choices.attributes, [name]: value } : others });
}

async function copySnippet() {
  const code = snippet?.code;
  if (!code) return;
  const note = (await copy(code)) ? say.copied() : say.copyByHand();
  if (snippet?.code === code) snippet = { code, note };
  draw();
}

const field = (/** @type {Event} */ event) => /** @type {HTMLInputElement} */ (event.target);

/** @param {Settings} attributes */
const options = (attributes) =>
  html`${FLAG_OPTIONS.map(
    (name) => html`<label><input type="checkbox" .checked=${name in attributes}
      @change=${(/** @type {Event} */ e) => set(name, field(e).checked ? "true" : null)} />${pick(say.flags, name)?.()}</label>`,
  )}
    <label>${say.loop()}<input size="6" placeholder="2-6" .value=${attributes.loop ?? ""}
      @input=${(/** @type {Event} */ e) => set("loop", field(e).value)} /></label>
    <label>${say.theme()}<select @change=${(/** @type {Event} */ e) => set("theme", field(e).value)}>
      ${["", "light", "dark"].map((value) => html`<option value=${value} ?selected=${value === (attributes.theme ?? "")}>${pick(say.themes, value || "auto")?.()}</option>`)}
    </select></label>`;

function draw() {
  if (!dialog.open) return;
  const { attributes, form } = choices;
  const { src, srcdoc } = preview;
  const python = shared.current();
  render(
    html`<header><h2 id="embed-title">${say.title()}</h2>
        <button @click=${() => dialog.close()}>${say.close()}</button></header>
      <fieldset><legend>${say.form()}</legend>
        ${formsFor(attributes.view ?? DEFAULTS.view).map(
          (name) => html`<label><input type="radio" name="form" .checked=${form === name}
            @change=${() => choose({ form: name })} />${say.forms[name]()}</label>`,
        )}</fieldset>
      <fieldset><legend>${say.options()}</legend>${options(attributes)}</fieldset>
      <textarea readonly rows="3" aria-label=${say.snippet()} aria-busy=${!snippet}
        .value=${snippet?.code ?? ""}></textarea>
      <p><button class="primary" ?disabled=${!snippet?.code} @click=${copySnippet}>${say.copy()}</button>
        ${status(snippet?.note)}${python?.live ? nothing : pythonStatus(python)}</p>
      ${
        src || srcdoc
          ? keyed(
              src + srcdoc,
              html`<iframe title=${say.preview()} src=${src || nothing} srcdoc=${srcdoc || nothing}></iframe>`,
            )
          : nothing
      }`,
    dialog,
  );
}

/** @param {FigureHandle} figure */
export function openEmbedDialog(figure) {
  const attributes = figure.status.attributes;
  const lang = figure.status.language; // The figure's language must match the fallback text's.
  if (lang !== "en") attributes.lang = lang;
  preview = { src: "", srcdoc: "" };
  shared.restart(); // If Python has failed, try again.
  dialog.showModal();
  choose({ attributes, form: formsFor(figure.status.settings.view)[0] });
  dialog.querySelector("button")?.focus();
}

shared.listeners.add(draw);
dialog.addEventListener("close", () => render(nothing, dialog));
