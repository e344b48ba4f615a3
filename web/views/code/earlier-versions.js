import { html, nothing } from "lit/html.js";
import { say as words } from "../../generated/words/code.js";
import { ignoringRepeats } from "../shared/double-tap.js";

const say = words.earlier;

/** The code that has been replaced, for the learner to get back. @param {string[]} versions @param {(code: string) => void} use */
export function earlierVersions(versions, use) {
  if (!versions.length) return nothing;
  const version = (/** @type {string} */ code, /** @type {number} */ i) => {
    const name = say.name({ number: i + 1 });
    return html`<li>
      <pre class="output scrolls" translate="no" tabindex="0" role="group" aria-label=${name}>${code}</pre>
      <button class="link" @click=${ignoringRepeats(() => use(code))}>${say.use({ number: i + 1 })}</button></li>`;
  };
  return html`<details class="earlier"><summary>${say.title({ count: versions.length })}</summary>
    <p class="aside">${say.note()}</p><ol>${versions.map(version)}</ol></details>`;
}
