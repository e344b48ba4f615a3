// The Embed dialog: options, the snippet that Python makes of them, and a preview of it.

import { keyed } from "lit/directives/keyed.js";
import { html, nothing, render } from "lit/html.js";
import { PARTS } from "../generated/markup.js";
import { say } from "../generated/words/embed.js";
import { copy } from "../runtime/clipboard.js";
import { Failure, InputError } from "../runtime/errors.js";
import { isSingleFile, siteUrl } from "../runtime/files.js";
import * as shared from "../runtime/shared-python.js";
import { infoOf } from "../views/index.js";
import { pythonStatus, status } from "../views/shared/widgets.js";
import { pick } from "../words/format.js";
import { toHash } from "./address.js";
import common from "./dialog.css";
import styles from "./embed-dialog.css";
import { formsFor, isHosted } from "./embed-targets.js";
import { addStyles } from "./page-styles.js";
import { publish } from "./publish.js";

/** @import { FigureHandle } from "../element/index.js" */
/** @import { Settings } from "../runtime/types.js" */
/** @import { Place } from "./embed-targets.js" */

/** @typedef {{attributes: Settings, place: Place, hostless: boolean}} Choices */
/** @typedef {{code: string, note: string, form?: string}} Snippet */

const COMPACT = "caption controls";
const MAX_INPUT = 100_000; // A longer snippet would block the page as it is laid out.
/** What Python says of a figure that no recording can hold. */
const NEEDS_HOST = [
  "command.needsPython",
  "markup.notRecordable",
  "markup.unplayable",
  "input.longRecording",
];

addStyles(common + styles);
const dialog = document.body.appendChild(document.createElement("dialog"));
dialog.setAttribute("aria-labelledby", "embed-title");

/** @type {Choices} */
let choices = { attributes: {}, place: "moodle", hostless: true };
/** What the figure showed when the dialog opened. */
let origin = { frame: 0, hasFrames: true, canAsk: false };
/** Null while Python is making it. @type {Snippet | null} */
let snippet = null;
/** The preview keeps its last source until the next snippet is ready. */
let preview = { src: "", srcdoc: "" };

/** Null if the figure cannot take this form. @param {string} form @param {Choices} choices @returns {Promise<Snippet | null>} */
async function makeAs(form, { attributes, place }) {
  try {
    const base = isSingleFile() ? "" : siteUrl("");
    const { code, needs_python } = await publish(shared.python(), { form, attributes, base });
    const isForeign = form === "iframe" && !attributes.theme;
    const notes = [say.how[place](), needs_python && say.leftOut(), isForeign && say.ownColours()];
    return { code, form, note: notes.filter(Boolean).join(" ") };
  } catch (error) {
    if (!(error instanceof Failure || error instanceof InputError)) throw error;
    const key = error instanceof InputError ? error.key : "";
    if (NEEDS_HOST.includes(key)) return null;
    return { code: "", note: key === "markup.longLink" ? say.tooLong() : error.message };
  }
}

/** @param {Choices} choices @returns {Promise<Snippet>} */
async function make(choices) {
  const { attributes, place, hostless } = choices;
  if (attributes.digits.length > MAX_INPUT) return { code: "", note: say.tooLong() };
  // A reader's new input needs Python, which only a site has.
  const takesInput =
    "show" in attributes && attributes.show.includes("input") && !attributes.locked;
  for (const form of await formsFor(place, hostless && !takesInput)) {
    const made = await makeAs(form, choices);
    if (made) return made;
  }
  const forCanvas = isSingleFile() ? say.upload.canvasFromFile : say.upload.canvas;
  return { code: "", note: place === "canvas" ? forCanvas() : say.upload.python({ place }) };
}

/** @param {Settings} attributes @param {Snippet} snippet */
function previewOf(attributes, { code, form }) {
  if (form === "script") return { src: "", srcdoc: `<body style="margin: 0">${code}` };
  const frame = new DOMParser().parseFromString(code, "text/html").querySelector("iframe");
  const hash = form === "element" && toHash(attributes);
  return {
    src: hash ? siteUrl("embed.html") + hash : (frame?.getAttribute("src") ?? ""),
    srcdoc: frame?.srcdoc ?? "",
  };
}

/** @param {Partial<Choices>} changes */
async function choose(changes) {
  const chosen = { ...choices, ...changes };
  [choices, snippet] = [chosen, null];
  draw();
  const made = await make(chosen);
  if (choices !== chosen) return;
  [snippet, preview] = [made, previewOf(chosen.attributes, made)];
  draw();
}

/** @param {string} name @param {string | null} value */
function set(name, value) {
  const { [name]: _, ...others } = choices.attributes;
  choose({ attributes: value !== null ? { ...choices.attributes, [name]: value } : others });
}

async function copySnippet() {
  const code = snippet?.code;
  if (!code) return;
  const note = (await copy(code)) ? say.copied() : say.copyByHand();
  if (snippet?.code === code) snippet = { ...snippet, note };
  draw();
}

const field = (/** @type {Event} */ event) => /** @type {HTMLInputElement} */ (event.target);

/** @param {string} label @param {boolean} isOn @param {(isOn: boolean) => void} onChange */
const checkbox = (label, isOn, onChange) =>
  html`<label><input type="checkbox" .checked=${isOn} @change=${(/** @type {Event} */ e) => onChange(field(e).checked)} />${label}</label>`;

/** @param {Settings} attributes */
function parts({ show }) {
  const shown = show.split(" ");
  /** @param {string} part @param {boolean} isOn */
  const toggle = (part, isOn) =>
    set("show", PARTS.filter((other) => (other === part ? isOn : shown.includes(other))).join(" "));
  return html`<fieldset><legend>${say.show()}</legend>${PARTS.map((part) =>
    checkbox(pick(say.parts, part)?.() ?? part, shown.includes(part), (isOn) => toggle(part, isOn)),
  )}</fieldset>`;
}

/** @param {Settings} attributes */
function playback(attributes) {
  /** @param {keyof typeof say.flags} name */
  const flag = (name) =>
    checkbox(say.flags[name](), name in attributes, (isOn) => set(name, isOn ? "true" : null));
  const { frame, canAsk } = origin;
  return html`${frame ? checkbox(say.startAt({ frame }), "frame" in attributes, (isOn) => set("frame", isOn ? `${frame}` : null)) : nothing}
    ${canAsk ? flag("ask") : nothing}${attributes.show.includes("input") ? flag("locked") : nothing}${flag("autoplay")}
    <label>${say.loop()}<input size="6" placeholder="2-6" .value=${attributes.loop ?? ""}
      @input=${(/** @type {Event} */ e) => set("loop", field(e).value || null)} /></label>`;
}

/** @param {Settings} attributes */
const theme = (attributes) =>
  html`<label>${say.theme()}<select @change=${(/** @type {Event} */ e) => set("theme", field(e).value || null)}>
    ${["", "light", "dark"].map((value) => html`<option value=${value} ?selected=${value === (attributes.theme ?? "")}>${pick(say.themes, value || "auto")?.()}</option>`)}
  </select></label>`;

function draw() {
  if (!dialog.open) return;
  const { attributes, place, hostless } = choices;
  const { src, srcdoc } = preview;
  const [python, { hasFrames }] = [shared.current(), origin];
  const hasChoiceOfHost = isHosted() && hasFrames && place !== "canvas";
  render(
    html`<header><h2 id="embed-title">${say.title()}</h2>
        <button @click=${() => dialog.close()}>${say.close()}</button></header>
      <fieldset><legend>${say.where()}</legend>
        ${Object.entries(say.places).map(
          ([name, label]) => html`<label><input type="radio" name="place" .checked=${place === name}
            @change=${() => choose({ place: /** @type {Place} */ (name), hostless: name === "moodle" })} />${label()}</label>`,
        )}</fieldset>
      ${hasFrames ? parts(attributes) : nothing}
      <fieldset><legend>${say.options()}</legend>${hasFrames ? playback(attributes) : nothing}${theme(attributes)}
        ${hasChoiceOfHost ? checkbox(say.hostless(), hostless, (hostless) => choose({ hostless })) : nothing}</fieldset>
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
  const { settings, viewModule, language, scene } = figure.status;
  // A teacher who has played to the end does not mean to embed the answer.
  const { frame, present, "picture-only": _, ...attributes } = figure.status.attributes;
  if (language !== "en") attributes.lang = language; // It must match the fallback text's.
  const hasFrames = !!infoOf(settings.view)?.frames;
  if (hasFrames) attributes.show = COMPACT;
  origin = {
    frame: viewModule?.exercise ? 0 : (scene?.frame ?? 0),
    hasFrames,
    canAsk: !!viewModule?.view?.question,
  };
  preview = { src: "", srcdoc: "" };
  shared.restart(); // If Python has failed, try again.
  dialog.showModal();
  choose({ attributes });
  dialog.querySelector("button")?.focus();
}

shared.listeners.add(draw);
dialog.addEventListener("close", () => render(nothing, dialog));
