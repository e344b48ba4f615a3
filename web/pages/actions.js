// Copy link, Embed and Save.

import { html, nothing } from "lit/html.js";
import { say as words } from "../generated/words/page.js";
import { isSingleFile } from "../runtime/files.js";
import { currentAttributes, recordingOf, toHash } from "./address.js";
import { copy } from "./clipboard.js";
import { openEmbedDialog } from "./embed-dialog.js";
import { figure } from "./page-figure.js";
import { saveMenu } from "./save/menu.js";

const say = words.actions;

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
    if (text) clearTimer = setTimeout(showStatus, 5000, "");
    update();
  };
  const copyLink = async () => {
    if (!hash) return;
    const recording = await recordingOf(figure);
    const withRecording = recording !== null && toHash(currentAttributes(figure), recording);
    const copied = await copy(location.href.replace(/#.*/, "") + (withRecording || hash));
    showStatus((!copied ? say.copyByHand : withRecording ? say.copied : say.copiedBare)());
  };
  // Safari lets a page copy only immediately after a click, so the recording is made beforehand.
  const prepare = () => recordingOf(figure);
  return html`<span role="status">${message || (hash ? "" : say.tooLong())}</span>
    <button aria-disabled=${!hash} @click=${copyLink} @pointerenter=${prepare} @focus=${prepare}>${say.copyLink()}</button>
    ${isSingleFile() ? nothing : html`<button @click=${openEmbedDialog}>${say.embed()}</button>`}
    ${saveMenu(figure, showStatus, update)}`;
}
