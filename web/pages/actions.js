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
let fading;

/** @param {string | null} hash Null if the input is too long for a link. @param {() => void} update */
export function actions(hash, update) {
  const tell = (/** @type {string} */ text) => {
    message = text;
    clearTimeout(fading);
    if (text) fading = setTimeout(tell, 5000, "");
    update();
  };
  const copyLink = async () => {
    if (!hash) return;
    const recording = await recordingOf(figure);
    const whole = recording !== null && toHash(currentAttributes(figure), recording);
    const copied = await copy(location.href.replace(/#.*/, "") + (whole || hash));
    tell((!copied ? say.copyByHand : whole ? say.copied : say.copiedBare)());
  };
  // Safari lets a page copy only at once after a click, so the recording is made beforehand.
  const prepare = () => recordingOf(figure);
  return html`<span role="status">${message || (hash ? "" : say.tooLong())}</span>
    <button aria-disabled=${!hash} @click=${copyLink} @pointerenter=${prepare} @focus=${prepare}>${say.copyLink()}</button>
    ${isSingleFile() ? nothing : html`<button @click=${openEmbedDialog}>${say.embed()}</button>`}
    ${saveMenu(figure, tell, update)}`;
}
