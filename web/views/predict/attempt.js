import { Progress } from "../../practice/progress.js";
import { learnerSeed } from "./learner.js";
import { stepKind } from "./step-kinds.js";

/** @import { PredictScene, PredictSummary } from "../../generated/scenes.js" */
/** @import { SavedProgress } from "../../practice/types.js" */
/** @import { ExerciseContext } from "../types.js" */

/** The learner's current attempt: its puzzle and its answers, which it saves and reports. */
export class Attempt {
  /** For each question answered, "1" if the first try was right, else "0". */
  tries = "";
  /** Whether the open question has had a wrong answer. */
  missed = false;
  /** The wrong answers to it that are on screen. @type {string[]} */
  wrong = [];
  justAnswered = false;
  /** The seed of the run on screen, and of the one that was last asked for. */
  #seeds;
  #isAwake = false;
  #context;

  /** @param {ExerciseContext} context @param {PredictSummary} summary */
  constructor(context, summary) {
    const { seed } = context.input.settings;
    this.#context = context;
    this.#seeds = { shown: seed, asked: seed };
    this.summary = summary;
    this.perLearner = seed === "learner";
    const puzzle = this.perLearner ? seed : `${summary.k} ${summary.digits}`;
    this.progress = new Progress(context.progress, puzzle, (saved) => this.#restore(saved));
    this.progress.open();
  }

  /** From 0. */
  get number() {
    return this.progress.saved.attempt ?? 0;
  }

  get questions() {
    return this.summary.count - 1;
  }

  get right() {
    return this.tries.replaceAll("0", "").length;
  }

  /** Whether each attempt has a new puzzle. */
  get renews() {
    const { options, input } = this.#context;
    return this.perLearner || (!!options.newPuzzles && input.hasPython);
  }

  get #seed() {
    const { input, progress } = this.#context;
    const first = this.perLearner ? learnerSeed(progress.stores, this.number) : input.settings.seed;
    return (this.renews && this.progress.saved.seed) || first;
  }

  /** False while the learner's own puzzle is on its way. */
  get isOpen() {
    return this.#seeds.shown === this.#seed;
  }

  /** From now on, it may ask for a run. */
  wake() {
    this.#isAwake = true;
    if (!this.isOpen) this.show();
  }

  /** Go to the open question. */
  show() {
    const seed = this.#seed;
    if (this.#isAwake && seed !== this.#seeds.asked) {
      this.#seeds.asked = seed;
      this.#context.replaceRun({ seed }, ({ summary }) => {
        [this.summary, this.#seeds.shown] = [/** @type {PredictSummary} */ (summary), seed];
      });
    }
    this.#context.move(() => this.tries.length);
    this.#context.refresh();
  }

  /** @param {SavedProgress} saved */
  #restore({ tries, missed }) {
    if (tries === undefined) return;
    this.missed = !!missed;
    if (tries === this.tries && this.isOpen) return;
    const known = this.isOpen ? tries.slice(0, this.questions) : tries;
    [this.tries, this.wrong, this.justAnswered] = [known, [], false];
    this.show();
  }

  /** @param {string} choice @param {PredictScene} scene The open question's. */
  answer(choice, scene) {
    const right = !scene.objections[choice];
    const seed = this.perLearner ? { seed: this.#seed } : {};
    if (!this.missed) this.#report(choice, scene, right);
    if (!right) {
      [this.missed, this.wrong] = [true, [...this.wrong, choice]];
      return this.progress.save({ ...seed, tries: this.tries, missed: true });
    }
    this.tries += this.missed ? "0" : "1";
    [this.missed, this.wrong, this.justAnswered] = [false, [], true];
    this.progress.save(
      { ...seed, tries: this.tries, missed: false },
      { score: this.right / this.questions, complete: this.tries.length === this.questions },
    );
  }

  /** @param {string} response @param {PredictScene} scene @param {boolean} right */
  #report(response, scene, right) {
    const attempt = this.number ? `_attempt${this.number + 1}` : "";
    const topic = stepKind(scene);
    const id = `${topic}_${scene.frame + 1}${attempt}`;
    this.progress.report({
      topic,
      outcome: right,
      firstTry: { id, response, answer: scene.rule, right },
    });
  }

  restart() {
    const attempt = this.number + 1;
    const seed = this.renews ? learnerSeed(this.#context.progress.stores, attempt) : undefined;
    [this.tries, this.missed, this.wrong, this.justAnswered] = ["", false, [], false];
    this.progress.save({ tries: "", missed: false, attempt, seed });
    this.show();
  }
}
