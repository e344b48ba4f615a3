import { Failure } from "../runtime/errors.js";
import { Interpreter } from "../runtime/interpreter.js";
import { watchdog } from "./watchdog.js";

/** @import { SteppedRun } from "../generated/scenes.js" */
/** @import { Settings } from "../runtime/types.js" */
/** @import { Growth, Verdict } from "./types.js" */

/** One run of a learner's code, as far as it has got. */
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

/** Runs a learner's code. Each run has a new Python, so nothing that one does can reach the next. */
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

  /** Start a Python now, so that Run need not wait for one. */
  prepare() {
    if (this.#closed) return;
    if (!this.python || this.python.failure) [this.python, this.#spare] = [this.#spare, null];
    if (!this.python || this.python.failure)
      this.python = new Interpreter("library", this.#changed);
    this.#changed();
  }

  /** Once that one is up a second starts, so that nor need the next Run, however soon it comes. */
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
   * Put one request to a Python, which is then ended.
   * @param {Interpreter} python @param {object} request @param {(news: any) => void} onNews
   */
  async #spend(python, request, onNews = () => {}) {
    const { feed, dismiss } = watchdog(() => python.end(new Stopped("slow")));
    python.onNews = (news) => {
      if (news.event === "trying") feed();
      onNews(news);
    };
    this.#inUse = true;
    try {
      return await python.ask(request);
    } finally {
      dismiss();
      this.#inUse = false;
      this.stop();
      this.prepare();
    }
  }

  async #next() {
    this.prepare();
    const python = /** @type {Interpreter} */ (this.python);
    await python.started;
    return python;
  }

  /** @param {string} source @param {Report} report */
  async run(source, report) {
    const python = await this.#next();
    if (report.verdict || !python.live) return this.#finish(report); // Called off, or no Python.
    report.phase = "running";
    this.#onChange();

    let trying = {};
    try {
      await this.#spend(
        python,
        { ask: "judge", source, goal: report.goal },
        ({ event, ...news }) => {
          if (event === "trying") trying = news;
          else this.#note(report, event, news);
        },
      );
    } catch (error) {
      const kind = error instanceof Stopped ? error.message : "crashed";
      report.verdict ??= { kind, ...trying };
    }
    this.#finish(report);
  }

  /** @param {string} source @param {Settings} settings @returns {Promise<SteppedRun>} */
  async watch(source, settings) {
    const python = await this.#next();
    if (python.failure) throw python.failure;
    return this.#spend(python, { ask: "watch", source, settings });
  }

  /** @param {Report} report @param {string} event @param {any} news */
  #note(report, event, news) {
    if (event === "output") report.output += news.text;
    if (event === "output-cut") report.cutAt = news.limit;
    if (event === "verdict") report.verdict = news;
    if (event === "growth") report.growth = news;
    this.#onChange();
  }

  /** @param {Report} report */
  #finish(report) {
    report.phase = "over";
    this.#onChange();
  }
}

/** We ended the worker ourselves. The message is the kind of verdict that this makes. */
export class Stopped extends Failure {
  /** @param {string} kind */
  constructor(kind) {
    super(() => kind);
  }
}
