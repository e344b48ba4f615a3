// The panel that shows the status of a save. It is not modal, so the figure can be used meanwhile.

import { html, nothing, render } from "lit/html.js";
import { say } from "../../generated/words/save.js";

/** @import { FigureHandle } from "../../element/index.js" */
/** @import { Template } from "../../views/types.js" */
/** @import { LazyText } from "../../words/format.js" */

const AUTO_CLOSE_MS = 5000;

const panel = document.body.appendChild(document.createElement("section"));
Object.assign(panel, { className: "saving", hidden: true });

/** @param {() => void} action */
const onEnter =
  (action) =>
  (/** @type {KeyboardEvent} */ { key }) =>
    key === "Enter" && action();

/** One save in progress. Starting another cancels it. */
export class Task {
  /** @type {Task | null} */
  static #latest = null;
  #abortController = new AbortController();
  #opener = /** @type {HTMLElement | null} */ (document.activeElement);
  #name = "";
  /** @type {() => Template} */
  #content = () => nothing;
  signal = this.#abortController.signal;

  /** @param {FigureHandle} figure */
  constructor({ onRender }) {
    Task.#latest?.close();
    Task.#latest = this;
    this.#draw(); // Clear the panel, so that an earlier task's range fields are not reused.
    onRender(this.#draw, this.signal);
    const cancel = (/** @type {KeyboardEvent} */ { key }) => key === "Escape" && this.close();
    addEventListener("keydown", cancel, { signal: this.signal });
    // Stop keys pressed in the panel from reaching the page, where they would step the figure.
    panel.addEventListener(
      "keydown",
      (event) => event.key !== "Escape" && event.stopPropagation(),
      { signal: this.signal },
    );
  }

  close = () => {
    if (this.signal.aborted) return;
    this.#abortController.abort();
    if (panel.contains(document.activeElement)) this.#opener?.focus();
    panel.hidden = true;
  };

  /** Also called when the figure renders, so that the panel follows the figure's language. */
  #draw = () => render(this.#content(), panel);

  /** @param {LazyText} text @param {() => Template} body @param {LazyText} closeLabel */
  #show(text, body, closeLabel, failed = false) {
    if (this.signal.aborted) return;
    panel.hidden = false;
    this.#content = () =>
      html`<p role="status" class=${failed ? "problem" : ""}>${text()}</p>${body()}
        <button @click=${this.close}>${closeLabel()}</button>`;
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
    setTimeout(this.close, AUTO_CLOSE_MS);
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
   * Asks for one option from each group. If the reader cancels, this never settles.
   * @param {LazyText} question @param {Record<string, LazyText>[]} groups Labels, by value.
   * @returns {Promise<string[]>}
   */
  choose(question, groups) {
    return new Promise((resolve) => {
      const chosen = () => [...panel.querySelectorAll("input")].filter((radio) => radio.checked);
      const submit = () => resolve(chosen().map((radio) => radio.value));
      /** @param {Record<string, LazyText>} group @param {number} name */
      const radios = (group, name) =>
        html`<div role="radiogroup" aria-label=${question()}>${Object.entries(group).map(
          (
            [value, label],
            i,
          ) => html`<label><input type="radio" name=${name} value=${value} ?checked=${!i}
            @keydown=${onEnter(submit)} />${label()}</label>`,
        )}</div>`;
      this.#show(
        question,
        () =>
          html`${groups.map(radios)}<button class="primary" @click=${submit}>${say.saveChosen()}</button>`,
        say.cancel,
      );
      chosen()[0].focus();
    });
  }

  /**
   * Asks which frames to save. If the reader cancels, this never settles.
   * @param {number} frame The frame on screen. @param {number} count @param {number} most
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
          @keydown=${onEnter(submit)} /></label>`;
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
