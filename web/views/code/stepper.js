// Beneath the editor: an input to watch the learner's code on, and the figure that steps through it.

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
  #turn = 0;
  #context;
  #record;

  /** @param {ExerciseContext} context @param {(settings: Settings) => Promise<SteppedRun>} record */
  constructor(context, record) {
    this.#context = context;
    this.#record = record;
  }

  /** The code has been run anew, so what is on show is of an older version. */
  clear() {
    this.#turn++;
    [this.#figure, this.#status] = [null, { text: () => "", failed: false }];
  }

  /** @param {{digits: string, k: string}} settings */
  async watch(settings) {
    const turn = ++this.#turn;
    [this.#settings, this.#status] = [settings, { text: say.working, failed: false }];
    this.#context.refresh();
    try {
      const stepped = await this.#record(settings);
      if (turn !== this.#turn) return;
      [this.#figure, this.#status] = [this.#figureOf(stepped), { text: () => "", failed: false }];
    } catch (error) {
      if (turn !== this.#turn) return;
      const text =
        error instanceof Stopped ? say.stuck : () => /** @type {Error} */ (error).message;
      [this.#figure, this.#status] = [null, { text, failed: true }];
    }
    this.#context.refresh();
  }

  /** It takes the focus once it is shown, so that the keys step it. @param {SteppedRun} stepped */
  #figureOf(stepped) {
    const figure = this.#context.nest(nestedRun(stepped));
    Object.assign(figure, { locked: true, keepKeys: true });
    figure.dataset.shows = "symbols";
    figure.addEventListener("framechange", (event) => event.stopPropagation()); // It is not the host's.
    new Promise(requestAnimationFrame) // By then it is in the page.
      .then(() => figure.ready)
      .then(() => {
        figure.scrollIntoView({ block: "nearest" });
        /** @type {HTMLElement | null | undefined} */ (
          figure.shadowRoot?.querySelector(".stage")
        )?.focus();
      });
    return figure;
  }

  /** @param { KeyboardEvent | MouseEvent} event */
  #go = (event) => {
    // A sandboxed frame may not submit a form, so this is none.
    if (!(event instanceof KeyboardEvent) || event.key === "Enter")
      this.watch({ ...this.#settings });
  };

  /** @param {boolean} offered Whether there has been a run. */
  render(offered) {
    if (!offered) return nothing;
    /** @param {"digits" | "k"} name @param {number} size */
    const field = (name, size) =>
      html`<label>${say[name]()} <input size=${size} inputmode="numeric" autocomplete="off" .value=${this.#settings[name]}
        @input=${(/** @type {Event} */ { target }) => Object.assign(this.#settings, { [name]: /** @type {HTMLInputElement} */ (target).value })}
        @keydown=${this.#go} /></label>`;
    return html`<section class="stepper" aria-label=${say.title()}>
      <div class="tools">${field("digits", 14)}${field("k", 2)}
        <button class="pill" @click=${this.#go}>${say.watch()}</button>
        <span role="status" class=${this.#status.failed ? "problem" : ""}>${this.#status.text()}</span></div>
      ${this.#figure}
    </section>`;
  }
}
