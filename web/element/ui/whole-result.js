// A sentence shortens a long result. This opens all of it, to read or to copy.

import { html, nothing, render } from "lit/html.js";
import { say as words } from "../../generated/words/figure.js";
import { copy } from "../../runtime/clipboard.js";
import { link, status } from "../../views/shared/widgets.js";
import { inLanguage } from "../../words/format.js";
import { brief, inOrder } from "../../words/values.js";

/** @import { Summary } from "../../generated/scenes.js" */
/** @import { Frame } from "../../views/types.js" */

const say = words.result;

/** The browser lays out only the blocks that are in sight, so a million digits open at once. */
const BLOCK = /.{1,5000}/gsu;

/** @param {Summary} summary @param {Element} element */
function open(summary, element) {
  const dialog = Object.assign(document.createElement("dialog"), { className: "whole" });
  const root = /** @type {HTMLElement} */ (element.shadowRoot?.querySelector(".root"));
  const blocks = (summary.result.match(BLOCK) ?? []).map((text) => inOrder(text, summary));
  const onCopy = async () => show((await copy(summary.result)) ? say.copied : say.copyByHand);
  const template = (/** @type {() => string} */ outcome) =>
    html`<h2 id="whole">${say.title()}</h2>
      <div tabindex="0" role="group" aria-labelledby="whole" translate="no">${blocks.map((text) => html`<p>${text}</p>`)}</div>
      <form method="dialog">${status(outcome())}
        <button type="button" class="pill primary" autofocus @click=${onCopy}>${say.copy()}</button>
        <button class="pill">${say.close()}</button></form>`;
  const show = (outcome = () => "") =>
    inLanguage(root.lang, () => render(template(outcome), dialog));
  show();
  dialog.setAttribute("aria-labelledby", "whole");
  dialog.addEventListener("close", () => dialog.remove());
  root.append(dialog);
  dialog.showModal();
}

/** @param {Frame | null} frame @param {Element} element */
export function wholeResult(frame, element) {
  if (!frame?.view.endsWithResult || frame.scene.rule !== "done") return nothing;
  const { summary } = frame;
  if (brief(summary.result) === summary.result) return nothing;
  return link(say.whole(), () => open(summary, element));
}
