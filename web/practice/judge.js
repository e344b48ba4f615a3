import { Failure } from "../runtime/errors.js";
import { load } from "../runtime/files.js";
import * as pool from "./python-pool.js";
import { watchdog } from "./watchdog.js";

/** @import { SteppedRun } from "../generated/scenes.js" */
/** @import { Interpreter } from "../runtime/interpreter.js" */
/** @import { Settings } from "../runtime/types.js" */
/** @import { Growth, Verdict } from "./types.js" */

/** The results so far of one run of a learner's code. */
export class Report {
  /** @type {Verdict | null} */
  verdict = null;
  /** @type {Growth | null} */
  growth = null;
  /** The input of the call in progress. */
  currentCase = {};
  output = "";
  /** The limit that the output was cut at, or 0. */
  cutAt = 0;

  /** @param {"running" | "over"} phase */
  constructor(phase, goal = "", source = "") {
    this.source = source;
    this.phase = phase;
    this.goal = goal;
  }
}

/** Code may print thousands of lines at once, and a render for each would freeze the page. */
const OUTPUT_MS = 100;

/** Whether this page has downloaded the rest of the standard library. */
let hasLibrary = false;

/** Runs a learner's code. Each run has a new Python, so no state carries over between runs. */
export class Judge {
  /** @type {Interpreter | null} */
  #running = null;
  /** @type {Failure | null} Why the last request could not be sent. */
  #failure = null;
  #cancel = () => {};
  #onChange;
  #closed = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #outputTimer;
  fetchingLibrary = false;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  get python() {
    return this.#running ?? pool.next() ?? null;
  }

  get failure() {
    return this.#failure ?? pool.next()?.failure ?? null;
  }

  /** Starts a Python now, so that Run need not wait for one. */
  prepare() {
    this.#failure = null;
    if (!this.#closed) pool.join(this.#onChange);
  }

  stop() {
    this.#cancel();
    this.#running?.end(new Stopped("stopped"));
  }

  close() {
    this.#closed = true;
    pool.leave(this.#onChange, new Stopped("stopped"));
    this.stop();
  }

  /**
   * Takes a Python from the pool, unless `stop` comes first.
   * @param {boolean} withLibrary Whether to download the library first. @returns {Promise<Interpreter>}
   */
  #take(withLibrary) {
    return new Promise((resolve, reject) => {
      let cancelled = false;
      this.#cancel = () => {
        cancelled = true;
        reject(new Stopped("stopped"));
      };
      if (this.#closed) return this.#cancel();
      this.prepare();
      this.fetchingLibrary = withLibrary;
      Promise.resolve(withLibrary && load("library"))
        .finally(() => {
          this.fetchingLibrary = false;
        })
        .then(pool.take)
        .then((python) => {
          if (python.failure) throw python.failure;
          if (cancelled) pool.discard(python, new Stopped("stopped"));
          else resolve(python);
        })
        .catch((failure) => {
          if (!cancelled) this.#failure = failure;
          reject(failure);
        });
    });
  }

  /**
   * Sends one request to a new Python. If the code turns out to need the rest of the standard
   * library, that Python sends `needs-library`, and the request goes again to another.
   * @param {object} request @param {(data: any) => void} onEvent @returns {Promise<any>}
   */
  async #ask(request, onEvent = () => {}, withLibrary = hasLibrary) {
    const python = await this.#take(withLibrary);
    hasLibrary ||= withLibrary;
    let again = false;
    this.#running = python;
    const { heartbeat, cancel } = watchdog(() => python.end(new Stopped("slow")));
    python.onEvent = (data) => {
      if (python.failure) return;
      if (data.event === "trying") heartbeat();
      onEvent(data);
      if (data.event !== "needs-library" || withLibrary) return;
      again = true;
      python.end(new Stopped("stopped"));
    };
    try {
      if (withLibrary) await python.extend("library");
      return await python.ask(request);
    } catch (error) {
      if (!again) throw error;
    } finally {
      cancel();
      this.#running = null;
      pool.discard(python, new Stopped("stopped"));
    }
    return this.#ask(request, onEvent, true);
  }

  /** @param {string} source @param {Report} report */
  async run(source, report) {
    try {
      if (!report.verdict)
        await this.#ask({ ask: "judge", source, goal: report.goal }, ({ event, ...data }) => {
          if (event === "trying") report.currentCase = data;
          else this.#applyEvent(report, event, data);
        });
    } catch (error) {
      const kind = error instanceof Stopped ? error.message : "crashed";
      if (error !== this.#failure) report.verdict ??= { kind, ...report.currentCase };
    }
    report.phase = "over";
    this.#onChange();
  }

  /** @param {string} source @param {Settings} settings @returns {Promise<SteppedRun>} */
  watch(source, settings) {
    return this.#ask({ ask: "watch", source, settings });
  }

  /** @param {Report} report @param {string} event @param {any} data */
  #applyEvent(report, event, data) {
    if (event === "needs-library") [report.output, report.cutAt] = ["", 0];
    if (event === "output") report.output += data.text;
    if (event === "output-cut") report.cutAt = data.limit;
    if (event === "verdict") report.verdict = data;
    if (event === "growth") report.growth = data;
    if (event !== "output") return this.#onChange();
    this.#outputTimer ??= setTimeout(() => {
      this.#outputTimer = undefined;
      this.#onChange();
    }, OUTPUT_MS);
  }
}

/** The page terminated the worker on purpose. The message is the `kind` of the verdict. */
export class Stopped extends Failure {
  /** @param {string} kind */
  constructor(kind) {
    super(() => kind);
  }
}
