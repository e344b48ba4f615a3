// The learner's own input, beneath the editor: its fields, what the code returns and prints, and a
// figure that steps through that call.

import { html, nothing } from "lit/html.js";
import { say as code } from "../../generated/words/code.js";
import { say } from "../../generated/words/watch.js";
import { Stopped } from "../../practice/judge.js";
import { callFacts, factList, outputBlock, spokenFacts } from "./feedback.js";
import { nestedRun } from "./stepper-view.js";

/** @import { SteppedRun } from "../../generated/scenes.js" */
/** @import { Settings } from "../../runtime/types.js" */
/** @import { LazyText } from "../../words/format.js" */
/** @import { ExerciseContext } from "../types.js" */

/** @param {SteppedRun} stepped */
const facts = ({ summary: { k, digits }, outcome }) => callFacts({ k, xs: digits, ...outcome });

/** @param {SteppedRun} stepped */
function ending({ outcome: { got, error, isRight } }) {
  if (error) return say.outcome.error({ name: error });
  return got === null ? say.outcome.endless() : isRight ? say.outcome.right() : say.outcome.wrong();
}

export class Stepper {
  busy = false;
  #settings = { digits: "6782334", k: "3" };
  /** @type {{stepped: SteppedRun, figure: HTMLElement} | null} */
  #shown = null;
  /** @type {LazyText | null} */
  #problem = null;
  #requestId = 0;
  #context;
  #record;
  #announce;

  /**
   * @param {ExerciseContext} context
   * @param {(settings: Settings) => Promise<SteppedRun>} record
   * @param {(text: LazyText) => void} announce It also renders the exercise again.
   */
  constructor(context, record, announce) {
    this.#context = context;
    this.#record = record;
    this.#announce = announce;
  }

  /** Call when the code is run again, since the steps on screen are then out of date. */
  clear() {
    this.#requestId++;
    [this.#shown, this.#problem, this.busy] = [null, null, false];
  }

  /** @param {{digits: string, k: string}} settings */
  async watch(settings) {
    const requestId = ++this.#requestId;
    [this.#settings, this.#problem, this.busy] = [settings, null, true];
    this.#announce(say.working);
    try {
      const stepped = await this.#record(settings);
      if (requestId !== this.#requestId) return;
      [this.#shown, this.busy] = [{ stepped, figure: this.#createFigure(stepped) }, false];
      this.#announce(() => [ending(stepped), ...spokenFacts(facts(stepped))].join(" "));
    } catch (caught) {
      if (requestId !== this.#requestId) return;
      const error = /** @type {Error} */ (caught);
      const stopped = error.message === "slow" ? say.stuck : () => code.verdicts.stopped().head;
      this.#problem = error instanceof Stopped ? stopped : () => error.message;
      [this.#shown, this.busy] = [null, false];
      this.#announce(this.#problem);
    }
  }

  /**
   * The figure takes the focus once it is shown, so that the keys step it.
   * @param {SteppedRun} stepped
   */
  #createFigure(stepped) {
    const figure = this.#context.nest(nestedRun(stepped));
    Object.assign(figure, { locked: true, keepKeys: true, show: "caption controls program" });
    // The host page must not see the nested figure's events.
    figure.addEventListener("framechange", (event) => event.stopPropagation());
    new Promise(requestAnimationFrame) // Wait until the figure is in the DOM.
      .then(() => figure.ready)
      .then(() => {
        figure.closest(".result")?.scrollIntoView({ block: "nearest" });
        figure.scrollIntoView({ block: "nearest" }); // A low screen has no room for both.
        /** @type {HTMLElement | null | undefined} */ (
          figure.shadowRoot?.querySelector(".stage")
        )?.focus({ preventScroll: true });
      });
    return figure;
  }

  /** @param {KeyboardEvent | MouseEvent} event */
  #submit = (event) => {
    // The fields are not in a <form>, because a sandboxed iframe may not submit one.
    if (!(event instanceof KeyboardEvent) || event.key === "Enter")
      this.watch({ ...this.#settings });
  };

  #result() {
    if (!this.#shown) return nothing;
    const { stepped, figure } = this.#shown;
    return html`<div class="result">
      <p class=${stepped.outcome.isRight ? "right" : "problem"}>${ending(stepped)}</p>
      ${factList(facts(stepped))} ${outputBlock(code.outputOfCall(), stepped.outcome.output)}
      ${figure}</div>`;
  }

  render() {
    /** @param {"digits" | "k"} name @param {number} size */
    const field = (name, size) =>
      html`<label>${say[name]()} <input size=${size} inputmode="numeric" autocomplete="off" .value=${this.#settings[name]}
        @input=${(/** @type {Event} */ { target }) => Object.assign(this.#settings, { [name]: /** @type {HTMLInputElement} */ (target).value })}
        @keydown=${this.#submit} /></label>`;
    return html`<section class="stepper" aria-label=${say.title()}>
      <h2>${say.title()}</h2>
      <div class="tools">${field("digits", 14)}${field("k", 2)}
        <button class="pill" @click=${this.#submit}>${say.watch()}</button>
        <span class=${this.#problem ? "problem" : ""}>${this.busy ? say.working() : this.#problem?.()}</span></div>
      ${this.#result()}
    </section>`;
  }
}
