// Copy link, Embed and Save.

import { html, nothing } from "lit/html.js";
import { say as words } from "../generated/words/page.js";
import { loadChunk } from "../runtime/chunks.js";
import { isSingleFile } from "../runtime/files.js";
import { infoOf } from "../views/index.js";
import { currentAttributes, isLocal, recordingOf, toHash } from "./address.js";
import { copy } from "./clipboard.js";
import { figure } from "./page-figure.js";
import { saveMenu } from "./save/menu.js";

const say = words.actions;

const STATUS_MS = 8000;

let message = "";
/** @type {ReturnType<typeof setTimeout> | undefined} */
let clearTimer;

/**
 * @param {string | null} hash Null if the input is too long for a link.
 * @param {() => void} update
 */
export function actions(hash, update) {
  const showStatus = (/** @type {string} */ text) => {
    message = text;
    clearTimeout(clearTimer);
    if (text) clearTimer = setTimeout(showStatus, STATUS_MS, "");
    update();
  };
  const copyLink = async () => {
    if (!hash) return;
    const recording = await recordingOf(figure);
    const withRecording = recording !== null && toHash(currentAttributes(figure), recording);
    const copied = await copy(location.href.replace(/#.*/, "") + (withRecording || hash));
    const success = isLocal() ? say.copiedLocal : withRecording ? say.copied : say.copiedBare;
    showStatus((copied ? success : say.copyByHand)());
  };
  const embed = () =>
    loadChunk("embed-dialog.js").then(
      ({ openEmbedDialog }) => openEmbedDialog(figure),
      ({ message }) => showStatus(message),
    );
  // With no site, only a recording can be embedded.
  const embeddable = !isSingleFile() || infoOf(figure.input.settings.view)?.frames;
  // Safari lets a page copy only immediately after a click, so the recording is made beforehand.
  const prepare = () => recordingOf(figure);
  return html`<span role="status">${message || (hash ? "" : say.tooLong())}</span>
    <button aria-disabled=${!hash} @click=${copyLink} @pointerenter=${prepare} @focus=${prepare}>${say.copyLink()}</button>
    ${embeddable ? html`<button @click=${embed}>${say.embed()}</button>` : nothing}
    ${saveMenu(figure, showStatus, update)}`;
}
