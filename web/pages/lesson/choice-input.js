import { html } from "lit/html.js";
import { say } from "../../generated/words/questions.js";

/** @import { Caption } from "../../words/format.js" */
/** @import { Input, Question } from "./types.js" */

/** A button for each option. In the catalogue, `head` is the option and `detail` its feedback. @implements {Input} */
export class ChoiceInput {
  #missed = new Set();
  #question;
  #answer;
  /** @type {Record<string, () => Caption>} */
  #options;

  /** @param {Question} question */
  constructor(question) {
    this.#question = question;
    this.#answer = question.node.dataset.answer ?? "";
    this.#options = say.options[/** @type {keyof typeof say.options} */ (question.name)];
  }

  /** @param {string} response */
  #reply(response) {
    const option = this.#options[response];
    return {
      response,
      answer: this.#answer,
      right: response === this.#answer,
      reason: () => option().detail,
      text: () => option().head,
    };
  }

  async solution() {
    return this.#reply(this.#answer);
  }

  onToggle() {
    if (!this.#question.closed) this.#missed.clear();
  }

  /** @param {string} name */
  #choose(name) {
    if (name !== this.#answer && !this.#question.closed) this.#missed.add(name);
    this.#question.reply(this.#reply(name));
  }

  render() {
    const { closed } = this.#question;
    const look = (/** @type {string} */ name) =>
      closed && name === this.#answer ? "right" : this.#missed.has(name) ? "wrong" : "";
    return html`<div class="options">${Object.entries(this.#options).map(
      ([name, option]) => html`<button class=${look(name)} aria-disabled=${closed}
        @click=${() => this.#choose(name)}>${option().head}</button>`,
    )}</div>`;
  }
}
