// The prediction exercise: the zipper, with the next rule kept secret until it is chosen.

import { html, nothing } from "lit/html.js";
import { say } from "../../generated/words/predict.js";
import { pick } from "../../words/format.js";
import { terms } from "../../words/values.js";
import { ignoringRepeats } from "../shared/double-tap.js";
import { resultIs } from "../shared/phrases.js";
import { link, status } from "../shared/widgets.js";
import { zipper, viewModule as zipperModule } from "../zipper/index.js";
import { sentences } from "../zipper/sentences.js";
import { Attempt } from "./attempt.js";
import styles from "./predict.css";
import { objection, question, state } from "./sentences.js";
import { missedKinds } from "./step-kinds.js";

/** @import { PredictScene, PredictSummary, RowScene, Scene, ZipperSummary } from "../../generated/scenes.js" */
/** @import { Caption } from "../../words/format.js" */
/** @import { Exercise, ExerciseContext, View, ViewModule } from "../types.js" */

const CHOICES = /** @type {const} */ (["push", "pop", "drop", "reverse"]);

/** The buttons give their rules for this many questions. After that, the learner must ask. */
const QUESTIONS_WITH_RULES = 3;

/** @param {Caption} caption */
const whole = ({ head, detail }) => `${head} ${detail}`;

/** @implements {Exercise} */
class Prediction {
  /** The learner's own choice, if they have made one. @type {boolean | undefined} */
  #wantsRules;
  /** @type {{of: string, kinds: string[]}} */
  #missed = { of: "", kinds: [] };
  /** The question that was last answered rightly. @type {PredictScene | undefined} */
  #answered;
  /** Whether its frame is still on screen. The next frame announces the answer. */
  #leaving = false;
  #context;
  #attempt;

  /** @param {ExerciseContext} context @param {PredictSummary} summary */
  constructor(context, summary) {
    this.#context = context;
    this.#attempt = new Attempt(context, summary);
  }

  get limit() {
    return this.#attempt.tries.length;
  }

  get #unfinished() {
    return this.limit < this.#attempt.questions;
  }

  get #showsRules() {
    return this.#wantsRules ?? (!this.#attempt.number && this.limit < QUESTIONS_WITH_RULES);
  }

  wake() {
    this.#attempt.wake();
  }

  close() {
    this.#attempt.progress.close();
  }

  /** A choice waits its turn, so that a quick second one meets the next question. */
  async #choose(/** @type {string} */ choice) {
    await this.#context.move((scene) => {
      if (scene.frame === this.limit && scene.rule !== "done" && this.#attempt.isOpen)
        this.#answer(choice, /** @type {PredictScene} */ (scene));
      this.#context.refresh();
      return this.limit;
    });
    this.#leaving = false;
  }

  /** @param {string} choice @param {PredictScene} scene */
  #answer(choice, scene) {
    const attempt = this.#attempt;
    // The same wrong answer again changes nothing on screen, so it would go unspoken.
    if (attempt.wrong.at(-1) === choice)
      this.#context.announce(() => whole(objection(choice, scene, attempt.summary)));
    attempt.answer(choice, scene);
    if (scene.frame < this.limit) [this.#answered, this.#leaving] = [scene, true];
  }

  /** After a right answer: why it was right, and then `next`. @param {Scene} scene @param {string} next */
  #afterAnswer({ frame }, next) {
    const [answered, { justAnswered, summary }] = [this.#answered, this.#attempt];
    if (!justAnswered || answered?.frame !== frame - 1) return null;
    return say.rightBecause({ reason: sentences(answered, summary).head, next });
  }

  /** For a link that goes when it is used. @param {() => void} action */
  #thenChoose = (action) =>
    ignoringRepeats(() => {
      /** @type {HTMLElement | null} */ (this.#context.root.querySelector(".choice"))?.focus();
      action();
    });

  #another = () => {
    this.#context.input.setPuzzle({ seed: `${1 + Math.floor(Math.random() * 1e6)}` });
  };

  #toggleRules = () => {
    this.#wantsRules = !this.#showsRules;
    this.#context.refresh();
  };

  /** At the end, finds the kinds of step that were missed. */
  beforeRender() {
    const { tries, number, isOpen } = this.#attempt;
    const of = `${number} ${tries}`;
    if (this.#unfinished || !isOpen || this.#missed.of === of) return;
    const missed = { of, kinds: /** @type {string[]} */ ([]) };
    this.#missed = missed;
    missedKinds(tries, this.#context).then(
      (kinds) => {
        missed.kinds = kinds;
        this.#context.refresh();
      },
      () => {}, // The figure reports a failed Python.
    );
  }

  /** The rule of each kind of step that was missed. */
  #review() {
    const { summary } = this.#attempt;
    const items = this.#missed.kinds.map((kind) => {
      const { head, detail } = pick(say.kinds, kind)?.(terms(summary)) ?? {};
      return html`<li><b>${head}</b> ${detail}</li>`;
    });
    return items.length
      ? html`<div class="review">${say.missed()}<ul>${items}</ul></div>`
      : nothing;
  }

  /** @param {boolean} open Whether the frame on screen is the open question. */
  #choices(open) {
    const { wrong, summary } = this.#attempt;
    const choice = (/** @type {(typeof CHOICES)[number]} */ name) =>
      html`<button class="pill choice ${open && wrong.includes(name) ? "wrong" : ""}"
        aria-describedby="rule-${name}" aria-disabled=${!open} @click=${ignoringRepeats(() => this.#choose(name))}
        ><b>${say.choices[name]()}</b><small id="rule-${name}" aria-hidden="true">${say.glosses[name]()}
          ${this.#showsRules ? html`<i>${say.meanings[name](terms(summary))}</i>` : nothing}</small></button>`;
    return html`<span class="choices" role="group" aria-label=${say.question()}>${CHOICES.map(choice)}</span>`;
  }

  #tools = (/** @type {Scene} */ { frame }) => {
    const attempt = this.#attempt;
    const open = this.#unfinished && frame === this.limit;
    const now = this.limit ? say.score({ right: attempt.right, asked: this.limit }) : "";
    const best = Math.round(100 * attempt.progress.saved.best);
    const isBeaten = best <= Math.round((100 * attempt.right) / attempt.questions);
    const score = [now, isBeaten ? "" : say.best({ percent: best })].filter(Boolean).join(" · ");
    const resume = this.#thenChoose(() => attempt.show());
    const restart = this.#thenChoose(() => attempt.restart());
    const rules = (this.#showsRules ? say.hideRules : say.showRules)();
    return html`<div class="tools">
      ${this.#choices(open)}${this.#unfinished || !attempt.isOpen ? nothing : this.#review()}
      <span class="score">${this.#unfinished && !open ? link(say.resume(), resume) : score}</span>
      ${this.#unfinished ? link(rules, this.#toggleRules) : nothing}
      ${this.limit || attempt.missed ? link(say.restart(), restart) : nothing}
      ${this.#context.input.locked || attempt.renews ? nothing : link(say.another(), ignoringRepeats(this.#another))}
      ${status(attempt.progress.warning, "warning")}
    </div>`;
  };

  progress() {
    if (!this.#unfinished) return null;
    const all = this.#attempt.questions;
    return html`<p class="progress">${say.progress({ number: this.limit + 1, all })}
      <progress aria-hidden="true" max=${all} value=${this.limit}></progress></p>`;
  }

  /** @type {View} A frame whose question has been answered. */
  #told = {
    ...zipper,
    tools: this.#tools,
    words: (/** @type {RowScene} */ scene, /** @type {ZipperSummary} */ summary) =>
      scene.rule === "done"
        ? {
            head: resultIs(summary),
            detail: say.finished({ right: this.#attempt.right, asked: this.#attempt.questions }),
          }
        : zipper.words(scene, summary),
    announced: (/** @type {RowScene} */ scene, /** @type {ZipperSummary} */ summary) => {
      if (scene.rule !== "done") return this.#leaving ? "" : zipper.announced(scene, summary);
      const end = whole(this.#told.words(scene, summary));
      return this.#afterAnswer(scene, end) ?? end;
    },
  };

  /** @type {View} */
  #secret = {
    ...zipper.question,
    tools: this.#tools,
    words: (/** @type {PredictScene} */ scene, summary) => {
      const wrong = this.#attempt.wrong.at(-1);
      if (wrong) return objection(wrong, scene, summary);
      return question(scene, this.#attempt.justAnswered, summary);
    },
    announced: (/** @type {PredictScene} */ scene, summary) =>
      (!this.#attempt.wrong.length && this.#afterAnswer(scene, state(scene, summary))) ||
      whole(this.#secret.words(scene, summary)),
  };

  /** @type {View} The run on screen is not the learner's, which is on its way. */
  #blank = {
    ...this.#secret,
    picture: () => [],
    words: () => ({ head: "", detail: "" }),
    described: () => ({ head: "", detail: "" }),
    announced: undefined,
  };

  /** @param {Scene} scene */
  hides(scene) {
    return !this.#attempt.isOpen || (scene.frame >= this.limit && scene.rule !== "done");
  }

  /** @param {Scene} scene */
  view(scene) {
    if (!this.#attempt.isOpen) return this.#blank;
    return this.hides(scene) ? this.#secret : this.#told;
  }
}

/** @type {ViewModule} */
export const viewModule = {
  exercise: (context, /** @type {PredictSummary} */ summary) => new Prediction(context, summary),
  styles,
  glossary: zipperModule.glossary,
  pictureFirst: true,
  savable: true,
  traceable: true,
  about: say.about,
};
