// Copy link, Embed and Save.

import { html } from "lit/html.js";
import { say as words } from "../generated/words/page.js";
import { loadChunk } from "../runtime/chunks.js";
import { status } from "../views/shared/widgets.js";
import { recordingOf } from "./address.js";
import { copyLink } from "./copy-link.js";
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
  const onCopy = () => hash && copyLink(figure, hash).then(showStatus);
  const embed = () =>
    loadChunk("embed-dialog").then(
      ({ openEmbedDialog }) => openEmbedDialog(figure),
      ({ message }) => showStatus(message),
    );
  // Safari lets a page copy only immediately after a click, so the recording is made beforehand.
  const prepare = () => recordingOf(figure.status);
  return html`${status(message || (hash ? "" : say.tooLong()))}
    <button aria-disabled=${!hash} @click=${onCopy} @pointerenter=${prepare} @focus=${prepare}>${say.copyLink()}</button>
    <button @click=${embed}>${say.embed()}</button>
    ${saveMenu(figure, showStatus, update)}`;
}
