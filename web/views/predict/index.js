// The prediction exercise: the zipper, with the next rule kept secret until it is chosen.

import { html, nothing } from "lit/html.js";
import { say } from "../../generated/words/predict.js";
import { Progress } from "../../practice/progress.js";
import { terms } from "../../words/values.js";
import { resultIs } from "../shared/phrases.js";
import { link } from "../shared/widgets.js";
import { zipper, viewModule as zipperModule } from "../zipper/index.js";
import { zipperPicture } from "../zipper/picture.js";
import styles from "./predict.css";
import { objection, question } from "./sentences.js";

/** @import { PredictScene, PredictSummary, RowScene, Scene, ZipperSummary } from "../../generated/scenes.js" */
/** @import { SavedProgress } from "../../practice/types.js" */
/** @import { Exercise, ExerciseContext, View, ViewModule } from "../types.js" */

const CHOICES = /** @type {const} */ (["push", "pop", "drop", "reverse"]);

/** @implements {Exercise} */
class Prediction {
  /** For each question answered, "1" if the first try was right, else "0". */
  #tries = "";
  /** Whether the open question has had a wrong answer. */
  #missed = false;
  /** The wrong answers to it that are on screen. @type {string[]} */
  #wrong = [];
  #justAnswered = false;
  #context;
  #summary;
  #progress;

  /** @param {ExerciseContext} context @param {PredictSummary} summary */
  constructor(context, summary) {
    this.#context = context;
    this.#summary = summary;
    this.#progress = new Progress(context.progress, `${summary.k} ${summary.digits}`, (saved) =>
      this.#restore(saved),
    );
    this.#progress.open();
  }

  /** @param {SavedProgress} saved */
  #restore({ tries, missed }) {
    if (tries === undefined) return;
    this.#missed = !!missed;
    if (tries === this.#tries) return;
    [this.#tries, this.#wrong, this.#justAnswered] = [tries.slice(0, this.#questions), [], false];
    this.#show();
  }

  get limit() {
    return this.#tries.length;
  }

  get #questions() {
    return this.#summary.count - 1;
  }

  get #right() {
    return this.#tries.replaceAll("0", "").length;
  }

  close() {
    this.#progress.close();
  }

  #show() {
    this.#context.move(() => this.limit);
    this.#context.refresh();
  }

  /** A choice waits its turn, so that a quick second one meets the next question. */
  #choose(/** @type {string} */ choice) {
    this.#context.move((current) => {
      const scene = /** @type {PredictScene} */ (current);
      if (scene.frame !== this.limit || scene.rule === "done") return this.limit;
      if (scene.objections[choice]) {
        this.#missed = true;
        this.#wrong = [...this.#wrong, choice];
        this.#progress.save({ tries: this.#tries, missed: true });
        this.#context.refresh();
        return scene.frame;
      }
      this.#tries += this.#missed ? "0" : "1";
      [this.#missed, this.#wrong, this.#justAnswered] = [false, [], true];
      const result = {
        score: this.#right / this.#questions,
        complete: this.limit === this.#questions,
      };
      this.#progress.save({ tries: this.#tries, missed: false }, result);
      return this.limit;
    });
  }

  #restart() {
    /** @type {HTMLElement | null} */ (this.#context.root.querySelector(".choice"))?.focus(); // This link goes.
    [this.#tries, this.#missed, this.#wrong, this.#justAnswered] = ["", false, [], false];
    this.#progress.save({
      tries: "",
      missed: false,
      attempt: (this.#progress.saved.attempt ?? 0) + 1,
    });
    this.#show();
  }

  /** The link that calls this goes when it is used, so the focus moves on to the choices. */
  #resume = () => {
    /** @type {HTMLElement | null} */ (this.#context.root.querySelector(".choice"))?.focus();
    this.#show();
  };

  #another = () => {
    this.#context.input.setPuzzle({ seed: `${1 + Math.floor(Math.random() * 1e6)}` });
  };

  #tools = (/** @type {Scene} */ { frame }) => {
    const { locked } = this.#context.input;
    const unfinished = this.limit < this.#questions;
    const open = unfinished && frame === this.limit;
    const choice = (/** @type {(typeof CHOICES)[number]} */ name) =>
      html`<button class="pill choice ${open && this.#wrong.includes(name) ? "wrong" : ""}"
        aria-describedby="rule-${name}" aria-disabled=${!open} @click=${() => this.#choose(name)}
        ><b>${say.choices[name]()}</b><small id="rule-${name}" aria-hidden="true">${say.glosses[name]()}
          <i>${say.meanings[name](terms(this.#summary))}</i></small></button>`;
    const score = this.limit ? say.score({ right: this.#right, asked: this.limit }) : "";
    return html`<div class="tools">
      <span class="choices" role="group" aria-label=${say.question()}>${CHOICES.map(choice)}</span>
      <span class="score">${unfinished && !open ? link(say.resume(), this.#resume) : score}</span>
      ${this.limit || this.#missed ? link(say.restart(), () => this.#restart()) : nothing}
      ${locked ? nothing : link(say.another(), this.#another)}
      <span class="warning" role="status">${this.#progress.warning}</span>
    </div>`;
  };

  progress() {
    if (this.limit >= this.#questions) return null;
    return html`<label class="progress">${say.progress({ number: this.limit + 1, all: this.#questions })}
      <progress max=${this.#questions} value=${this.limit}></progress></label>`;
  }

  /** @type {View} A frame whose question has been answered. */
  #told = {
    ...zipper,
    tools: this.#tools,
    words: (/** @type {RowScene} */ scene, /** @type {ZipperSummary} */ summary) =>
      scene.rule === "done"
        ? {
            head: resultIs(summary),
            detail: say.finished({ right: this.#right, asked: this.#questions }),
          }
        : zipper.words(scene, summary),
  };

  /** @type {View} */
  #secret = {
    ...this.#told,
    picture: (/** @type {RowScene} */ scene, /** @type {ZipperSummary} */ summary, size) =>
      zipperPicture(scene, summary, size, "secret"),
    described: (/** @type {RowScene} */ scene, summary) =>
      zipper.described({ ...scene, rule: "secret" }, summary),
    call: (/** @type {RowScene} */ scene, /** @type {ZipperSummary} */ summary) =>
      zipper.call({ ...scene, rule: "secret" }, summary),
    equations: (scene, /** @type {ZipperSummary} */ summary) =>
      zipper.equations({ ...scene, rule: "secret" }, summary),
    words: (/** @type {PredictScene} */ scene, summary) => {
      const wrong = this.#wrong.at(-1);
      if (wrong) return objection(wrong, scene, summary);
      return question(scene, this.#justAnswered, summary);
    },
  };

  /** @param {Scene} scene */
  hides(scene) {
    return scene.frame >= this.limit && scene.rule !== "done";
  }

  /** @param {Scene} scene */
  view(scene) {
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
