import { html } from "lit/html.js";
import { frameOf } from "../../element/index.js";
import { say } from "../../generated/words/questions.js";
import { joined } from "../../words/format.js";
import styles from "./tap-input.css";
import { inOrder, TAP_QUESTIONS } from "./tap-questions.js";
import { figureIn, withoutConclusion } from "./views.js";

/** @import { RowScene, Summary } from "../../generated/scenes.js" */
/** @import { Shape, Size } from "../../picture/types.js" */
/** @import { Run } from "../../runtime/types.js" */
/** @import { View } from "../../views/types.js" */
/** @import { Piece } from "../../words/values.js" */
/** @import { Input, Question } from "./types.js" */

const labels = (/** @type {Piece[]} */ pieces) => pieces.map(([, label]) => label);

/** Holds a figure at one frame, with a button over each bar. Once answered, it steps as usual. @implements {Input} */
export class TapInput {
  /** @type {Piece[]} */
  #tapped = [];
  /** Whether those taps were a wrong answer. It stays on screen until the next tap. */
  #wereWrong = false;
  /** The style of the button over each bar, by its position. @type {Record<string, string>} */
  #boxes = {};
  /** A new object makes the stage draw again. @type {View | undefined} */
  #view;
  #question;
  #figure;
  #kind;
  #frame;

  /** @param {Question} question */
  constructor(question) {
    const figure = figureIn(question.node);
    const element = /** @type {Element} */ (question.node.querySelector("drop-digits"));
    const frame = frameOf(element);
    this.#question = question;
    this.#figure = figure;
    this.#frame = frame;
    this.#kind = TAP_QUESTIONS[question.node.dataset.kind ?? ""];
    const guide = (/** @type {View} */ view) => {
      const answered = withoutConclusion(view);
      return {
        get limit() {
          return question.closed ? undefined : frame;
        },
        hides: () => !question.closed,
        view: () => {
          this.#view ??= this.#asking(view);
          return question.closed ? answered : this.#view;
        },
      };
    };
    figure.configure({ guide });
    // A key may step back, to a frame that shows the answer.
    element.addEventListener("framechange", () => question.closed || figure.go(frame));
  }

  /** @param {View} view @returns {View} */
  #asking(view) {
    /** @type {(scene: RowScene, summary: Summary, size: Size, rule: string) => Shape[]} */
    const draw = view.picture;
    return {
      still: true,
      words: () => ({ head: "", detail: "" }),
      described: (/** @type {RowScene} */ { xs, ys }) => ({
        head: "",
        detail: say.bars({ labels: joined(labels(inOrder([...xs, ...ys]))) }),
      }),
      picture: (/** @type {RowScene} */ scene, summary, size) =>
        draw(scene, summary, size, "secret")
          .filter(({ role }) => role && this.#kind.shows.includes(role))
          .map((shape) => this.#kind.redraw(shape, this.#tapped)),
      onLayout: (shapes, size) => this.#placeButtons(shapes, size),
      overlay: (/** @type {RowScene} */ scene) =>
        html`<style>${styles}</style>${inOrder(this.#kind.offered(scene)).map(this.#button)}`,
    };
  }

  #button = (/** @type {Piece} */ piece) => {
    const [at, label] = piece;
    return html`<button class="tap" style=${this.#boxes[at] ?? ""}
      aria-label=${say.bar({ label, number: at + 1 })}
      aria-pressed=${this.#tapped.some(([tapped]) => tapped === at)} @click=${() => this.#tap(piece)}></button>`;
  };

  /** @param {Shape[]} shapes @param {Size} size */
  #placeButtons(shapes, { width, height }) {
    const bars = shapes.filter(({ role }) => role === "bar");
    const top = Math.min(...bars.map(({ y }) => y)) - 6;
    const boxes = bars.map(({ position, x, y, w = 0, labelAt = 0, size = 0 }) => {
      const sides = [
        top / height,
        1 - (x + w + 3) / width,
        1 - (y + labelAt + size * 0.7) / height,
        (x - 3) / width,
      ];
      return [position, `inset: ${sides.map((side) => `${(100 * side).toFixed(2)}%`).join(" ")}`];
    });
    const before = JSON.stringify(this.#boxes);
    this.#boxes = Object.fromEntries(boxes);
    if (JSON.stringify(this.#boxes) !== before) queueMicrotask(this.#figure.refresh);
  }

  /** @param {Piece[]} tapped */
  #show(tapped) {
    [this.#tapped, this.#view] = [tapped, undefined];
    this.#figure.refresh();
  }

  /** @param {Piece[]} [given] If there is none, the right answer is judged. */
  async #judge(given) {
    const run = /** @type {Run} */ ((await this.#figure.settled()).run);
    const frames = [this.#frame, run.summary.count - 1].map((frame) => run.scene(frame));
    const [scene, end] = /** @type {RowScene[]} */ (await Promise.all(frames));
    const answer = this.#kind.answer(scene, end);
    const tapped = this.#kind.ordered ? (given ?? answer) : inOrder(given ?? answer);
    const named = (/** @type {Piece[]} */ pieces) => pieces.map(([at]) => `bar${at + 1}`).join(" ");
    return {
      missing: answer.length - tapped.length,
      response: named(tapped),
      answer: named(answer),
      right: named(tapped) === named(answer),
      text: () => labels(answer).join(", "),
      reason: () => this.#kind.reason(tapped, answer, scene)(),
    };
  }

  /** @param {Piece} piece */
  async #tap(piece) {
    // After a wrong answer, a tap on a crossed bar brings it back. Any other tap starts again.
    const undoes = !this.#kind.ordered && this.#tapped.some(([at]) => at === piece[0]);
    if (this.#wereWrong && !undoes) this.#tapped = [];
    this.#wereWrong = false;
    const others = this.#tapped.filter(([at]) => at !== piece[0]);
    const tapped = others.length < this.#tapped.length ? others : [...others, piece];
    this.#show(tapped);
    const reply = await this.#judge(tapped);
    if (reply.missing > 0) return this.#question.tell(() => say.more({ count: reply.missing }));
    this.#wereWrong = true; // A right answer closes the question, which clears the taps.
    this.#question.reply(reply);
  }

  solution() {
    return this.#judge();
  }

  onToggle() {
    this.#show([]);
    this.#figure.go(this.#frame);
  }
}
