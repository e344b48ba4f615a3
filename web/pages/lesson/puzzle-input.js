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
      const { opening, run } = figure.status;
      if (!scene || !run || opening) return;
      const reply = { response: scene.remains, answer: run.summary.result, reason: () => "" };
      if (scene.rule === "done") question.reply({ ...reply, right: true });
      if (scene.rule === "beaten") question.miss({ ...reply, right: false });
    });
  }

  async #summary() {
    const { run } = await this.#figure.settled();
    return /** @type {PuzzleSummary | undefined} */ (run?.summary);
  }

  /** With one digit to remove, the question asks for that digit. */
  async solution() {
    const summary = await this.#summary();
    const answer = summary?.result ?? "";
    const text = summary?.k === 1 ? summary.input[summary.best[0]][1] : answer;
    return { response: answer, answer, right: true, reason: () => "", text: () => text };
  }

  async onToggle() {
    const figure = this.#figure;
    if (!this.#question.closed) return figure.change({ crossed: null });
    const summary = await this.#summary();
    if (summary && figure.status.scene?.rule !== "done")
      figure.change({ crossed: summary.best.join() });
  }
}
