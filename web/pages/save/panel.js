// The card that tells how saving goes. It is not modal, so the figure can be used meanwhile.

import { html, nothing, render } from "lit/html.js";
import { say } from "../../generated/words/save.js";

/** @import { Figure } from "../../element/figure.js" */
/** @import { Template } from "../../views/types.js" */
/** @import { LazyText } from "../../words/format.js" */

const SAID_MS = 5000;

const panel = document.body.appendChild(document.createElement("section"));
Object.assign(panel, { className: "saving", hidden: true });

/** The making of one file. To begin another calls it off. */
export class Task {
  /** @type {Task | null} */
  static #latest = null;
  #control = new AbortController();
  #opener = /** @type {HTMLElement | null} */ (document.activeElement);
  #name = "";
  /** @type {() => Template} */
  #content = () => nothing;
  signal = this.#control.signal;

  /** @param {Figure} figure */
  constructor({ onRender }) {
    Task.#latest?.close();
    Task.#latest = this;
    this.#draw(); // So that no field of an earlier range is kept.
    onRender.add(this.#draw);
    this.signal.addEventListener("abort", () => onRender.delete(this.#draw));
    const cancel = (/** @type {KeyboardEvent} */ { key }) => key === "Escape" && this.close();
    addEventListener("keydown", cancel, { signal: this.signal });
    // The figure takes the keys that nothing else has.
    panel.addEventListener(
      "keydown",
      (event) => event.key !== "Escape" && event.stopPropagation(),
      { signal: this.signal },
    );
  }

  close = () => {
    if (this.signal.aborted) return;
    this.#control.abort();
    if (panel.contains(document.activeElement)) this.#opener?.focus();
    panel.hidden = true;
  };

  /** It is drawn with the figure too, and so follows its language. */
  #draw = () => render(this.#content(), panel);

  /** @param {LazyText} text @param {() => Template} body @param {LazyText} way The name of the way out. */
  #show(text, body, way, failed = false) {
    if (this.signal.aborted) return;
    panel.hidden = false;
    this.#content = () =>
      html`<p role="status" class=${failed ? "problem" : ""}>${text()}</p>${body()}
        <button @click=${this.close}>${way()}</button>`;
    this.#draw();
  }

  /** @param {string} name */
  begin(name) {
    this.#name = name;
    this.advance(0);
  }

  /** @param {number} done From 0 to 1. */
  advance(done) {
    const text = () => say.making({ name: this.#name });
    this.#show(
      text,
      () => html`<progress aria-label=${text()} value=${done}></progress>`,
      say.cancel,
    );
  }

  finish() {
    this.#show(
      () => say.saved({ name: this.#name }),
      () => nothing,
      say.close,
    );
    setTimeout(this.close, SAID_MS);
  }

  /** @param {LazyText} reason */
  fail(reason) {
    this.#show(
      () => say.notSaved({ reason: reason() }),
      () => nothing,
      say.close,
      true,
    );
  }

  /**
   * Ask which frames to save. If the reader cancels, this never settles.
   * @param {number} frame The one on screen. @param {number} count @param {number} most
   * @returns {Promise<[first: number, last: number]>}
   */
  range(frame, count, most) {
    return new Promise((resolve) => {
      const fields = () => [...panel.querySelectorAll("input")];
      const submit = () => {
        const [from, to] = fields();
        Object.assign(to, { min: from.value, max: Math.min(count, +from.value + most) - 1 });
        if (from.reportValidity() && to.reportValidity()) resolve([+from.value, +to.value]);
      };
      const field = (/** @type {string} */ name, /** @type {number} */ value) =>
        html`<label>${name} <input type="number" required min="0" max=${count - 1} value=${value}
          @keydown=${(/** @type {KeyboardEvent} */ { key }) => key === "Enter" && submit()} /></label>`;
      const first = Math.min(frame, count - most);
      this.#show(
        () => say.tooMany({ most, count }),
        () => html`${field(say.from(), first)}${field(say.to(), first + most - 1)}
          <button class="primary" @click=${submit}>${say.saveRange()}</button>`,
        say.cancel,
      );
      fields()[0].focus();
    });
  }
}
