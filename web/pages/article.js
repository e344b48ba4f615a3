// What the front page has beneath its figure: the explanation, and the footer.

import { html, nothing } from "lit/html.js";
import { say } from "../generated/words/article.js";
import { isSingleFile, loadText } from "../runtime/files.js";
import { pick } from "../words/format.js";
import { withLanguage } from "./address.js";
import styles from "./article.css";
import { withDigits } from "./digit-strings.js";
import { addStyles } from "./page-styles.js";
import speechStyles from "./speech.css";

/** @import { ViewModule } from "../views/types.js" */

addStyles(styles + speechStyles);

const PAPER = "https://scm.iis.sinica.edu.tw/home/2020/dropping-digits/";
const KEYS = /** @type {const} */ ([
  ["step", "←", "→"],
  ["ends", "Home", "End"],
  ["play", "Space"],
  ["mark", "N"],
  ["speed", "+", "−"],
]);

const NOTICES = "THIRD-PARTY-NOTICES.txt";

function notices() {
  if (!isSingleFile()) return html`<a href=${NOTICES}>${say.notices()}</a>`;
  const fill = async (/** @type {Event} */ { target }) =>
    /** @type {Element} */ (target).lastElementChild?.replaceChildren(await loadText(NOTICES));
  return html`<details @toggle=${fill}><summary>${say.notices()}</summary><pre></pre></details>`;
}

/** A published site lists its ready-made files in its head. See py/tooling/publish.py. */
function downloads() {
  const links = [...document.querySelectorAll("link[data-download]")].map((link) => {
    const name = pick(say.downloads, link.getAttribute("data-download"))?.();
    return html` <a download href=${link.getAttribute("href") ?? ""}>${name}</a>`;
  });
  return links.length ? html`<p class="downloads">${say.download()}${links}</p>` : nothing;
}

/** @param {NonNullable<ViewModule["about"]>} about */
export function explanation(about, /** @type {{goal: string}} */ values) {
  const { title, first, second } = "title" in about ? about : say.zipper;
  return html`<section class="lead"><h2>${title(values)}</h2><p>${first(values)}</p><p>${second(values)}</p></section>
    <div class="glossary">
      ${Object.values(say.glossary).map(({ title, text }) => html`<section><h2>${title(values)}</h2><p>${withDigits(text(values))}</p></section>`)}
    </div>
    <p class="spoken">${say.browseMode()}</p>
    <p class="keys">${KEYS.map(([what, ...keys]) => html`<span>${keys.map((key) => html`<kbd>${key}</kbd>`)} ${say.keys[what]()}</span>`)}</p>`;
}

/** @param {string} lang */
export const footer = (lang) =>
  html`${downloads()}<p>${say.credit()} <cite lang="en"><a href=${PAPER}>A Greedy Algorithm for Dropping Digits</a>,
      Journal of Functional Programming 31, 2021.</cite></p>
    ${isSingleFile() ? nothing : html`<a href=${withLanguage("examples.html", lang)}>${say.examples()}</a>`}${notices()}`;
