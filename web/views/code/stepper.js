// The stepper beneath the editor: fields for an input, and a figure that steps through the
// learner's code on that input.

import { html, nothing } from "lit/html.js";
import { say } from "../../generated/words/watch.js";
import { Stopped } from "../../practice/judge.js";
import { nestedRun } from "./stepper-view.js";

/** @import { SteppedRun } from "../../generated/scenes.js" */
/** @import { Settings } from "../../runtime/types.js" */
/** @import { ExerciseContext } from "../types.js" */

export class Stepper {
  #settings = { digits: "6782334", k: "3" };
  /** @type {HTMLElement | null} */
  #figure = null;
  #status = { text: () => "", failed: false };
  #requestId = 0;
  #context;
  #record;

  /**
   * @param {ExerciseContext} context
   * @param {(settings: Settings) => Promise<SteppedRun>} record
   */
  constructor(context, record) {
    this.#context = context;
    this.#record = record;
  }

  /** Call when the code is run again, since the steps on screen are then out of date. */
  clear() {
    this.#requestId++;
    [this.#figure, this.#status] = [null, { text: () => "", failed: false }];
  }

  /** @param {{digits: string, k: string}} settings */
  async watch(settings) {
    const requestId = ++this.#requestId;
    [this.#settings, this.#status] = [settings, { text: say.working, failed: false }];
    this.#context.refresh();
    try {
      const stepped = await this.#record(settings);
      if (requestId !== this.#requestId) return;
      [this.#figure, this.#status] = [
        this.#createFigure(stepped),
        { text: () => "", failed: false },
      ];
    } catch (error) {
      if (requestId !== this.#requestId) return;
      const text =
        error instanceof Stopped ? say.stuck : () => /** @type {Error} */ (error).message;
      [this.#figure, this.#status] = [null, { text, failed: true }];
    }
    this.#context.refresh();
  }

  /**
   * The figure takes the focus once it is shown, so that the keys step it.
   * @param {SteppedRun} stepped
   */
  #createFigure(stepped) {
    const figure = this.#context.nest(nestedRun(stepped));
    Object.assign(figure, { locked: true, keepKeys: true });
    figure.dataset.shows = "symbols";
    // The host page must not see the nested figure's events.
    figure.addEventListener("framechange", (event) => event.stopPropagation());
    new Promise(requestAnimationFrame) // Wait until the figure is in the DOM.
      .then(() => figure.ready)
      .then(() => {
        figure.scrollIntoView({ block: "nearest" });
        /** @type {HTMLElement | null | undefined} */ (
          figure.shadowRoot?.querySelector(".stage")
        )?.focus();
      });
    return figure;
  }

  /** @param {KeyboardEvent | MouseEvent} event */
  #submit = (event) => {
    // The fields are not in a <form>, because a sandboxed iframe may not submit one.
    if (!(event instanceof KeyboardEvent) || event.key === "Enter")
      this.watch({ ...this.#settings });
  };

  /** @param {boolean} hasRun Whether the code has been run. */
  render(hasRun) {
    if (!hasRun) return nothing;
    /** @param {"digits" | "k"} name @param {number} size */
    const field = (name, size) =>
      html`<label>${say[name]()} <input size=${size} inputmode="numeric" autocomplete="off" .value=${this.#settings[name]}
        @input=${(/** @type {Event} */ { target }) => Object.assign(this.#settings, { [name]: /** @type {HTMLInputElement} */ (target).value })}
        @keydown=${this.#submit} /></label>`;
    return html`<section class="stepper" aria-label=${say.title()}>
      <div class="tools">${field("digits", 14)}${field("k", 2)}
        <button class="pill" @click=${this.#submit}>${say.watch()}</button>
        <span role="status" class=${this.#status.failed ? "problem" : ""}>${this.#status.text()}</span></div>
      ${this.#figure}
    </section>`;
  }
}
