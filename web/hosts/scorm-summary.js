// The first `cmi.interactions`: one for each topic, in the same order for every learner. An LMS
// shows interactions in columns by index, so each topic gets a column.

/** @import { Outcome } from "../practice/types.js" */

/** @typedef {{name: string, label: string, part: string}} Topic Topics of one part are begun together. */

/** What is not counted. A topic keeps the latest of these that it has reached. */
const VERDICTS = ["skipped", "wrong", "right", "right, not linear", "right, linear"];

/** A topic's state is empty, or a verdict's index, or a count such as `1/3`: missed, of asked. @param {string} state */
const countsOf = (state) => (state.includes("/") ? state.split("/").map(Number) : [0, 0]);

/** @param {string} a @param {string} b */
function further(a, b) {
  const rank = (/** @type {string} */ state) =>
    state ? 10 * countsOf(state)[1] + (Number(state) || 0) : -1;
  return rank(b) > rank(a) ? b : a;
}

export class Summary {
  /** @type {string[]} */
  #states;

  /** @param {Topic[]} topics */
  constructor(topics) {
    this.topics = topics;
    this.#states = topics.map(() => "");
  }

  /** As it is stored in `cmi.suspend_data`. */
  toString() {
    return this.#states.join();
  }

  /** Takes in what was stored, or what another tab knows. @param {string} text */
  merge(text) {
    const states = text.split(",");
    this.#states = this.#states.map((state, i) =>
      further(state, /^\d+(\/\d+)?$/.test(states[i]) ? states[i] : ""),
    );
  }

  /** @param {string} topic @param {Outcome} outcome */
  note(topic, outcome) {
    const i = this.topics.findIndex(({ name }) => name === topic);
    if (i < 0) return;
    const [missed, asked] = countsOf(this.#states[i]);
    const state =
      typeof outcome === "boolean"
        ? `${missed + +!outcome}/${asked + 1}`
        : `${VERDICTS.indexOf(outcome)}`;
    this.#states[i] = further(this.#states[i], state);
  }

  /** A part that has no answer, though a later one has, was skipped. @param {number} i */
  #outcome(i) {
    const [state, { part }] = [this.#states[i], this.topics[i]];
    const [missed, asked] = countsOf(state);
    if (asked) return missed ? `missed ${missed} of ${asked}` : "right";
    if (state) return VERDICTS[Number(state)];
    const begun = this.topics.filter((_, j) => this.#states[j]);
    const isSkipped =
      this.#states.slice(i).some(Boolean) && !begun.some((topic) => topic.part === part);
    return isSkipped ? "skipped" : "not reached";
  }

  /** Each response reads by itself, as `tie: missed 1 of 1`. */
  get rows() {
    return this.topics.map(({ name, label }, i) => {
      const outcome = this.#outcome(i);
      const result = outcome.startsWith("right")
        ? "correct"
        : outcome === "not reached"
          ? "neutral"
          : "wrong";
      return { id: `summary-${name}`, response: `${label}: ${outcome}`, result };
    });
  }
}
