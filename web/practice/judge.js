import { Failure } from "../runtime/errors.js";
import { Interpreter } from "../runtime/interpreter.js";
import { watchdog } from "./watchdog.js";

/** @import { SteppedRun } from "../generated/scenes.js" */
/** @import { Settings } from "../runtime/types.js" */
/** @import { Growth, Verdict } from "./types.js" */

/** The results so far of one run of a learner's code. */
export class Report {
  /** @type {Verdict | null} */
  verdict = null;
  /** @type {Growth | null} */
  growth = null;
  output = "";
  /** The limit that the output was cut at, or 0. */
  cutAt = 0;

  /** @param {"starting" | "running" | "over"} phase */
  constructor(phase, goal = "") {
    this.phase = phase;
    this.goal = goal;
  }
}

/** Runs a learner's code. Each run has a new Python, so no state carries over between runs. */
export class Judge {
  /** @type {Interpreter | null} */
  python = null;
  /** @type {Interpreter | null} */
  #spare = null;
  #inUse = false;
  #onChange;
  #closed = false;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** Starts a Python now, so that Run need not wait for one. */
  prepare() {
    if (this.#closed) return;
    if (!this.python || this.python.failure) [this.python, this.#spare] = [this.#spare, null];
    if (!this.python || this.python.failure)
      this.python = new Interpreter("library", this.#changed);
    this.#changed();
  }

  /** Once the current Python is live, starts a spare, so that the next Run does not wait either. */
  #changed = () => {
    if (this.python?.live && !this.#inUse && !this.#closed)
      this.#spare ??= new Interpreter("library", this.#changed);
    this.#onChange();
  };

  stop() {
    this.python?.end(new Stopped("stopped"));
  }

  close() {
    this.#closed = true;
    this.stop();
    this.#spare?.end(new Stopped("stopped"));
  }

  /**
   * Sends one request to a Python, then terminates that Python and prepares the next.
   * @param {Interpreter} python @param {object} request @param {(data: any) => void} onEvent
   */
  async #askOnce(python, request, onEvent = () => {}) {
    const { heartbeat, cancel } = watchdog(() => python.end(new Stopped("slow")));
    python.onEvent = (data) => {
      if (data.event === "trying") heartbeat();
      onEvent(data);
    };
    this.#inUse = true;
    try {
      return await python.ask(request);
    } finally {
      cancel();
      this.#inUse = false;
      this.stop();
      this.prepare();
    }
  }

  async #startedPython() {
    this.prepare();
    const python = /** @type {Interpreter} */ (this.python);
    await python.started;
    return python;
  }

  /** @param {string} source @param {Report} report */
  async run(source, report) {
    const python = await this.#startedPython();
    if (report.verdict || !python.live) return this.#finish(report); // Cancelled, or Python failed.
    report.phase = "running";
    this.#onChange();

    let currentCase = {};
    try {
      await this.#askOnce(
        python,
        { ask: "judge", source, goal: report.goal },
        ({ event, ...data }) => {
          if (event === "trying") currentCase = data;
          else this.#applyEvent(report, event, data);
        },
      );
    } catch (error) {
      const kind = error instanceof Stopped ? error.message : "crashed";
      report.verdict ??= { kind, ...currentCase };
    }
    this.#finish(report);
  }

  /** @param {string} source @param {Settings} settings @returns {Promise<SteppedRun>} */
  async watch(source, settings) {
    const python = await this.#startedPython();
    if (python.failure) throw python.failure;
    return this.#askOnce(python, { ask: "watch", source, settings });
  }

  /** @param {Report} report @param {string} event @param {any} data */
  #applyEvent(report, event, data) {
    if (event === "output") report.output += data.text;
    if (event === "output-cut") report.cutAt = data.limit;
    if (event === "verdict") report.verdict = data;
    if (event === "growth") report.growth = data;
    this.#onChange();
  }

  /** @param {Report} report */
  #finish(report) {
    report.phase = "over";
    this.#onChange();
  }
}

/** The page terminated the worker on purpose. The message is the `kind` of the verdict. */
export class Stopped extends Failure {
  /** @param {string} kind */
  constructor(kind) {
    super(() => kind);
  }
}
