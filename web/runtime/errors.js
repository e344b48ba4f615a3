import { phrase } from "../words/format.js";

/** @import { LazyText } from "../words/format.js" */
/** @import { Settings } from "./types.js" */

class LocalizedError extends Error {
  /** @param {LazyText} text */
  constructor(text) {
    super();
    Object.defineProperty(this, "message", { get: text });
  }
}

/** Python could not start, or has stopped. The message says why, in the reader's language. */
export class Failure extends LocalizedError {}

/** Python cannot use the input. */
export class InputError extends LocalizedError {
  /**
   * @param {{
   *   phrase: [key: string, values: object], field: string, offers: Settings[]
   * }} refusal
   */
  constructor(refusal) {
    super(() => phrase(refusal.phrase));
    this.key = refusal.phrase[0];
    this.field = refusal.field;
    this.offers = refusal.offers;
  }
}

/** Whether the input is good, but holds several puzzles to choose from. @param {Error | null} problem */
export const isChoice = (problem) =>
  problem instanceof InputError && problem.key === "input.several";
