import { html, nothing, render } from "lit/html.js";
import { say } from "../../generated/words/questions.js";
import { aloud } from "../../words/speech.js";
import { spaceDigits, withDigits } from "../digit-strings.js";
import { ChoiceInput } from "./choice-input.js";
import { PuzzleInput } from "./puzzle-input.js";
import { TapInput } from "./tap-input.js";
import { figureIn } from "./views.js";

/** @import { LiveRegion } from "../../views/shared/live-region.js" */
/** @import { LazyText } from "../../words/format.js" */
/** @import { Answers } from "./answers.js" */
/** @import { Input, Reply } from "./types.js" */

/** @param {Element} node */
export const nameOf = (node) => node.id.replace("question-", "");

/** A question of the lesson. lesson.css hides what follows it, until it is closed. */
export class Question {
  /** @type {LazyText} */
  #feedback = () => "";
  #look = "";
  #wasClosed = false;
  #panel = document.createElement("div");
  #answers;
  #voice;
  /** @type {Input} */
  #input;

  /** @param {HTMLElement} node @param {Answers} answers @param {LiveRegion} voice */
  constructor(node, answers, voice) {
    this.#voice = voice;
    this.node = node;
    this.name = nameOf(node);
    this.#answers = answers;
    this.#input = new (
      { choice: ChoiceInput, puzzle: PuzzleInput }[node.dataset.kind ?? ""] ?? TapInput
    )(this);
    node.append(this.#panel);
  }

  get closed() {
    return this.#answers.isClosed(this.name);
  }

  /** @param {Reply} reply */
  reply({ response, answer, right, reason }) {
    if (this.closed) return;
    const verdict = right ? say.right : say.wrong;
    this.tell(() => verdict({ reason: reason() }), right ? "right" : "wrong");
    this.#answers.answer(this.name, { response, answer, right });
  }

  /** @param {Reply} reply */
  miss(reply) {
    this.#answers.miss(this.name, reply);
  }

  /** The feedback to a question that was closed before a reload, or in another tab. */
  async #recall() {
    const { answer, reason, text = () => answer } = await this.#input.solution();
    if (!this.closed || this.#feedback()) return;
    const wasRight = this.#answers.wasRight(this.name);
    this.#look = wasRight ? "right" : "";
    this.#feedback = () => (wasRight ? say.right : say.shown)({ answer: text(), reason: reason() });
    this.update();
  }

  /** @param {LazyText} feedback */
  tell(feedback, look = "") {
    [this.#feedback, this.#look] = [feedback, look];
    this.update();
    this.#showFeedback();
  }

  #skip = async () => {
    const { answer, reason, text = () => answer } = await this.#input.solution();
    this.tell(() => say.shown({ answer: text(), reason: reason() }));
    this.#answers.answer(this.name, { response: "skipped", answer, right: false }, true);
  };

  /** A figure may have grown, and the control that had the focus may be gone. */
  #showFeedback() {
    requestAnimationFrame(() => {
      const feedback = /** @type {HTMLElement} */ (this.#panel.querySelector(".feedback"));
      // A screen reader speaks what takes the focus, so that needs no announcement.
      const takesFocus = document.activeElement === document.body;
      if (takesFocus) feedback.focus({ preventScroll: true });
      const spoken = spaceDigits(aloud(this.#feedback)).replaceAll("×", say.times());
      this.#voice.say(takesFocus ? "" : spoken);
      if (this.#look || this.closed) feedback.scrollIntoView({ block: "nearest" });
    });
  }

  update() {
    const { closed } = this;
    if (closed !== this.#wasClosed) {
      this.#wasClosed = closed;
      if (!closed || this.#look === "wrong") [this.#feedback, this.#look] = [() => "", ""];
      if (closed) this.#recall();
      if (this.node.querySelector("drop-digits")) figureIn(this.node).mute();
      this.#input.onToggle();
    }
    this.node.classList.toggle("closed", closed);
    render(
      html`${this.#input.render?.()}
        <p class="feedback ${this.#look}" tabindex="-1">${withDigits(this.#feedback())}</p>
        ${closed ? nothing : html`<button class="link" @click=${this.#skip}>${say.skip()}</button>`}`,
      this.#panel,
    );
  }
}
