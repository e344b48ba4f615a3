// Runs the learner's code, one request at a time.

import { Judge, Report } from "../../practice/judge.js";

/** @import { Verdict } from "../../practice/types.js" */
/** @import { Settings } from "../../runtime/types.js" */

export class RunQueue {
  /** Of the last press of Run. */
  report = new Report("over");
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  /** @type {Verdict | null} */
  #delivered = null;
  #goal;

  /** @param {string} goal @param {(verdict: Verdict | null) => void} onChange Gets each verdict once. */
  constructor(goal, onChange) {
    this.#goal = goal;
    this.judge = new Judge(() => {
      const { verdict } = this.report;
      const isNew = verdict !== this.#delivered;
      this.#delivered = verdict;
      onChange(isNew ? verdict : null);
    });
  }

  /** Whether a verdict is on its way. After that, the judge is only measuring growth. */
  get busy() {
    return this.report.phase !== "over" && !this.report.verdict;
  }

  /** Shows an earlier report again. @param {Report} report */
  restore(report) {
    [this.report, this.#delivered] = [report, report.verdict];
  }

  /** @template Result @param {() => Promise<Result>} request */
  #enqueue(request) {
    if (this.report.phase !== "over" && this.report.verdict) this.judge.stop();
    const result = this.#queue.then(request);
    this.#queue = result.catch(() => {});
    return result;
  }

  /** @param {string} code */
  run(code) {
    const report = new Report("running", this.#goal, code);
    this.#enqueue(() => this.judge.run(code, report));
    this.report = report;
  }

  /** Forgets the last run, and stops it if it is still going. */
  clear() {
    this.judge.stop();
    this.restore(new Report("over"));
  }

  /** Records the steps of one call. @param {string} code @param {Settings} settings */
  record(code, settings) {
    return this.#enqueue(() => this.judge.watch(code, { ...settings, goal: this.#goal }));
  }

  stop() {
    this.judge.stop();
    // If the run is queued behind the stepper's, the judge has stopped only that.
    if (this.busy) this.report.verdict ??= { kind: "stopped", ...this.report.currentCase };
  }
}
