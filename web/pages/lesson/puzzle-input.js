import { figureIn, ownView } from "./views.js";

/** @import { PuzzleScene, PuzzleSummary } from "../../generated/scenes.js" */
/** @import { View } from "../../views/types.js" */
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
    /** @type {View | undefined} */
    let view;
    // The question has its own way to show the answer.
    figure.session.guide = () => ({
      view: () => (view ??= { ...ownView(figure), tools: undefined }),
    });
    figure.onRender.add(() => {
      const scene = /** @type {PuzzleScene | null} */ (figure.player.scene);
      if (scene?.rule !== "done" || figure.player.opening) return;
      const { remains } = scene;
      question.reply({ response: remains, answer: remains, right: true, reason: () => "" });
    });
  }

  async #summary() {
    await this.#figure.player.settled();
    return /** @type {PuzzleSummary | undefined} */ (this.#figure.player.run?.summary);
  }

  async solution() {
    const answer = (await this.#summary())?.result ?? "";
    return { response: answer, answer, right: true, reason: () => "" };
  }

  async onToggle() {
    const { input, player } = this.#figure;
    if (!this.#question.closed) return input.change({ crossed: null });
    const summary = await this.#summary();
    if (summary && player.scene?.rule !== "done") input.change({ crossed: summary.best.join() });
  }
}
