import { figureIn, showing } from "./views.js";

/** @import { PuzzleScene, PuzzleSummary } from "../../generated/scenes.js" */
/** @import { Input, Question } from "./types.js" */

/** The puzzle view, which gives its own feedback. Solving it counts, however many tries it takes. @implements {Input} */
export class PuzzleInput {
  #question;
  #figure;

  /** @param {Question} question */
  constructor(question) {
    const figure = figureIn(question.node);
    this.#question = question;
    this.#figure = figure;
    // The question has its own way to show the answer.
    figure.configure({ guide: (view) => showing({ ...view, tools: undefined }) });
    figure.onRender(() => {
      const scene = /** @type {PuzzleScene | null} */ (figure.status.scene);
      if (scene?.rule !== "done" || figure.status.opening) return;
      const { remains } = scene;
      question.reply({ response: remains, answer: remains, right: true, reason: () => "" });
    });
  }

  async #summary() {
    const { run } = await this.#figure.settled();
    return /** @type {PuzzleSummary | undefined} */ (run?.summary);
  }

  async solution() {
    const answer = (await this.#summary())?.result ?? "";
    return { response: answer, answer, right: true, reason: () => "" };
  }

  async onToggle() {
    const figure = this.#figure;
    if (!this.#question.closed) return figure.change({ crossed: null });
    const summary = await this.#summary();
    if (summary && figure.status.scene?.rule !== "done")
      figure.change({ crossed: summary.best.join() });
  }
}
