// The Embed dialog: options, the snippet they make, and a preview of it.

import { keyed } from "lit/directives/keyed.js";
import { html, nothing, render } from "lit/html.js";
import { say as words } from "../generated/words/page.js";
import { siteUrl } from "../runtime/files.js";
import { pick } from "../words/format.js";
import { currentAttributes, recordingOf, toHash } from "./address.js";
import { copy } from "./clipboard.js";
import { figure } from "./page-figure.js";
import { fallback, SNIPPETS } from "./snippet.js";

/** @import { Settings } from "../runtime/types.js" */
/** @import { EmbedContent } from "./snippet.js" */

const say = words.embed;

const dialog = document.body.appendChild(document.createElement("dialog"));
dialog.setAttribute("aria-labelledby", "embed-title");

const FLAG_OPTIONS = ["picture-only", "locked", "autoplay"];

/** @type {EmbedContent} */
let content;

/** @param {Settings} values @param {string} kind @param {string} message */
function show(values, kind, message = "") {
  const hash = toHash(values, content.recording) ?? toHash(values);
  const url = hash && siteUrl("embed.html") + hash;
  const { code, needsPython } = SNIPPETS[kind](values, content);
  /** @param {string} name @param {string | null} value */
  const set = (name, value) => {
    const { [name]: _, ...others } = values;
    show(value ? { ...values, [name]: value } : others, kind);
  };
  const field = (/** @type {Event} */ event) => /** @type {HTMLInputElement} */ (event.target);
  const copyCode = async () =>
    show(values, kind, (await copy(code)) ? say.copied() : say.copyByHand());
  const local = /^(localhost|127\.|\[::1\])/.test(location.hostname);
  const notes = [needsPython && say.leftOut(), local && say.local()];
  render(
    html`<header><h2 id="embed-title">${say.title()}</h2>
        <button @click=${() => dialog.close()}>${say.close()}</button></header>
      <fieldset><legend>${say.form()}</legend>
        ${Object.entries(say.kinds).map(
          ([name, label]) => html`<label><input type="radio" name="kind" .checked=${kind === name}
            @change=${() => show(values, name)} />${label()}</label>`,
        )}</fieldset>
      <fieldset><legend>${say.options()}</legend>
        ${FLAG_OPTIONS.map(
          (name) => html`<label><input type="checkbox" .checked=${name in values}
            @change=${(/** @type {Event} */ e) => set(name, field(e).checked ? "true" : null)} />${pick(say.flags, name)?.()}</label>`,
        )}
        <label>${say.loop()}<input size="6" placeholder="2-6" .value=${values.loop ?? ""}
          @input=${(/** @type {Event} */ e) => set("loop", field(e).value)} /></label>
        <label>${say.theme()}<select @change=${(/** @type {Event} */ e) => set("theme", field(e).value)}>
          ${["", "light", "dark"].map((value) => html`<option value=${value} ?selected=${value === (values.theme ?? "")}>${pick(say.themes, value || "auto")?.()}</option>`)}
        </select></label></fieldset>
      <textarea readonly rows="3" aria-label=${say.snippet()} .value=${code}></textarea>
      <p><button class="primary" ?disabled=${!code} @click=${copyCode}>${say.copy()}</button>
        <span role="status">${code ? message || notes.filter(Boolean).join(" ") : say.tooLong()}</span></p>
      ${url ? keyed(url, html`<iframe title=${say.preview()} src=${url}></iframe>`) : nothing}`,
    dialog,
  );
}

export async function openEmbedDialog() {
  await figure.player.settled();
  const recording = await recordingOf(figure);
  content = {
    recording,
    fallback: await fallback(figure.input.settings, figure.player.run?.summary),
  };
  const lang = figure.language.code; // The figure's language must match the fallback text's.
  show({ ...currentAttributes(figure), ...(lang !== "en" && { lang }) }, "iframe");
  dialog.showModal();
}

dialog.addEventListener("close", () => render(nothing, dialog));
