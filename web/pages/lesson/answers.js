import { pageOf } from "../../hosts/page-address.js";
import { Progress } from "../../practice/progress.js";

/** @import { FirstTry, SavedProgress, Store } from "../../practice/types.js" */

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

  /** The `crossed` of each unfinished game, by its digits. */
  get crosses() {
    return new URLSearchParams(this.#progress.saved.crosses);
  }

  set crosses(crosses) {
    if (`${crosses}` !== `${this.crosses}`) this.#progress.save({ crosses: `${crosses}` });
  }

  /** @param {string} name */
  isBegun(name) {
    return Object.hasOwn(this.#all, name);
  }

  /** @param {string} name */
  isClosed(name) {
    return this.isBegun(name) && this.#all[name] !== MISSED;
  }

  /** @param {string} name */
  wasRight(name) {
    return this.#all[name] === RIGHT;
  }

  /** The puzzles that have had a wrong answer. */
  get #beaten() {
    return this.#progress.saved.beaten?.split(" ") ?? [];
  }

  /** @param {string} name @param {Omit<FirstTry, "id">} reply */
  #reportIfFirst(name, { response, answer, right }) {
    if (this.isBegun(name) || this.#beaten.includes(name)) return;
    const id = `lesson-${name}`;
    const outcome = response === "skipped" ? response : right;
    this.#progress.report({ topic: id, outcome, firstTry: { id, response, answer, right } });
  }

  /** A wrong answer to a puzzle costs nothing, but the teacher hears of it. @param {string} name @param {Omit<FirstTry, "id">} reply */
  miss(name, reply) {
    if (this.isBegun(name) || this.#beaten.includes(name)) return;
    this.#reportIfFirst(name, reply);
    this.#progress.save({ beaten: [...this.#beaten, name].join(" ") });
  }

  /**
   * @param {string} name @param {Omit<FirstTry, "id">} reply
   * @param {boolean} closes Whether the question is over: it is right, or the answer was shown.
   */
  answer(name, reply, closes = reply.right) {
    if (this.isClosed(name)) return;
    this.#reportIfFirst(name, reply);
    this.#record(name, !this.isBegun(name) && reply.right ? RIGHT : closes ? CLOSED : MISSED);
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

  /** The `name` of this round's exercises. */
  get roundName() {
    const { round } = this.#progress.saved;
    return round ? `lesson ${round}` : "lesson";
  }

  /** The rounds that starting again has put aside, each as JSON, the latest first. */
  get earlierRounds() {
    return this.#progress.saved.earlierRounds ?? [];
  }

  /** @param {Partial<SavedProgress>} changes */
  #enterRound(changes) {
    this.#progress.save({ ...changes, attempt: (this.#progress.saved.attempt ?? 0) + 1 });
    this.#onChange();
  }

  get #round() {
    const { answers, round } = this.#progress.saved;
    return JSON.stringify({ answers, round });
  }

  restart() {
    const round = 1 + (this.#progress.saved.attempt ?? 0); // No earlier round has this number.
    this.#enterRound({
      answers: {},
      place: "",
      round,
      earlierRounds: [this.#round, ...this.earlierRounds],
    });
  }

  /**
   * The round that this leaves goes to the end, so that each can be reached in turn. One with no
   * answers is kept too, since its exercises may hold work.
   */
  goBack() {
    const [latest, ...older] = this.earlierRounds;
    const { answers, round } = JSON.parse(latest);
    this.#enterRound({
      answers,
      round,
      earlierRounds: [...older, this.#round],
    });
  }
}
