// The examples page: every way to embed a figure, each beside its markup.

import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { html, nothing, render } from "lit/html.js";
import "../drop-digits.js";
import { EXAMPLES } from "../generated/examples.js";
import { say } from "../generated/words/examples.js";
import { followScheme } from "./color-scheme.js";
import { followLanguage } from "./language-switch.js";

followScheme();

const show = () =>
  render(
    Object.entries(say).map(([name, { title, text }]) => {
      const { written, completed } = EXAMPLES[/** @type {keyof typeof say} */ (name)];
      return html`<section class="example" id=${name}>
      <h2>${title()}</h2><p>${text()}</p><pre translate="no"><code>${written}</code></pre><div lang=${name === "notes" ? "en" : nothing}>${unsafeHTML(completed)}</div>
    </section>`;
    }),
    /** @type {HTMLElement} */ (document.querySelector("main")),
  );

show();
followLanguage(show);
