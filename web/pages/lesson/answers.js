import { pageOf } from "../../hosts/page-address.js";
import { Progress } from "../../practice/progress.js";

/** @import { Interaction, Store } from "../../practice/types.js" */

/** The record of a question: right at the first try, missed and still open, or missed and closed. */
const [RIGHT, MISSED, CLOSED] = ["1", "0", "01"];
/** The two exercises keep their own progress. Here they are only ticked off. */
const FINISHED = "done";

/** What the reader has answered, and where they are. */
export class Answers {
  #progress;
  #questions;
  #onChange;

  /** @param {number} questions How many there are. @param {Store[]} stores @param {() => void} onChange */
  constructor(questions, stores, onChange) {
    const context = {
      ...pageOf(document.body),
      address: "",
      name: "lesson",
      view: "lesson",
      goal: "largest",
      stores,
      refresh: onChange,
      announce() {},
    };
    this.#progress = new Progress(context, "", () => {});
    this.#questions = questions;
    this.#onChange = onChange;
    addEventListener("score", (event) => {
      const { target, detail } = /** @type {CustomEvent & {target: Element}} */ (event);
      if (detail.complete) this.#record(target.getAttribute("view") ?? "", FINISHED);
    });
  }

  /** Resolves when what was saved has been read. */
  async open() {
    await this.#progress.open();
    this.#onChange();
  }

  get #all() {
    return this.#progress.saved.answers ?? {};
  }

  get isEmpty() {
    return !Object.keys(this.#all).length;
  }

  get warning() {
    return this.#progress.warning;
  }

  get place() {
    return this.#progress.saved.place ?? "";
  }

  set place(place) {
    if (place !== this.place) this.#progress.save({ place });
  }

  /** @param {string} name */
  isBegun(name) {
    return Object.hasOwn(this.#all, name);
  }

  /** @param {string} name */
  isClosed(name) {
    return this.isBegun(name) && this.#all[name] !== MISSED;
  }

  /**
   * @param {string} name @param {Omit<Interaction, "id">} interaction
   * @param {boolean} closes Whether the question is over: it is right, or the answer was shown.
   */
  answer(name, interaction, closes = interaction.right) {
    if (this.isClosed(name)) return;
    const isFirst = !this.isBegun(name);
    if (isFirst) this.#progress.report({ id: `lesson-${name}`, ...interaction });
    this.#record(name, isFirst && interaction.right ? RIGHT : closes ? CLOSED : MISSED);
  }

  /** @param {string} name @param {string} record */
  #record(name, record) {
    const answers = { ...this.#all, [name]: record };
    const count = (/** @type {string[]} */ ...wanted) =>
      Object.values(answers).filter((one) => wanted.includes(one)).length;
    const complete = count(RIGHT, CLOSED) >= this.#questions;
    this.#progress.save({ answers }, { score: count(RIGHT) / this.#questions, complete });
    this.#onChange();
  }

  restart() {
    const attempt = (this.#progress.saved.attempt ?? 0) + 1;
    this.#progress.save({ answers: {}, attempt, place: "" });
    this.#onChange();
  }
}
