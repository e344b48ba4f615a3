import { say } from "../generated/words/runtime.js";
import { brief } from "../words/values.js";
import { loadChunk } from "./chunks.js";
import { Failure, InputError } from "./errors.js";
import { distrust, downloadFailure, load, scriptUrl, urlOf } from "./files.js";

const PROGRESS_STEPS = 25; // Each step re-renders every figure.
const REPLY_TIMEOUT_MS = 60_000;
const EMPTY_WASM = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]);

// A worker's URL must be same-origin, so a page on another origin uses this inline version of
// worker-loader.js. It is a data: URL because Chromium refuses a blob: module worker on an opaque
// origin.
const LOADER = `onmessage = ({ data }) =>
  import("data:text/javascript," + encodeURIComponent(new TextDecoder().decode(data.source)))
    .then(() => postMessage({}), (error) => postMessage({ died: String(error) }))`;

function requireWebAssembly() {
  if (typeof WebAssembly !== "object") throw new Failure(say.noWebAssembly);
  try {
    new WebAssembly.Module(EMPTY_WASM);
  } catch {
    throw new Failure(say.forbidden);
  }
}

/** @param {Error} cause */
const notStarted = (cause) => new Failure(() => say.notStarted({ reason: cause.message }));

/** @typedef {{resolve(text: string): void, reject(failure: Failure): void}} PendingRequest */

/** One Python interpreter in a worker: downloads it, starts it and sends it requests. */
export class Interpreter {
  /** Download progress, from 0 to 1. */
  progress = 0;
  live = false;
  /** @type {Failure | null} */
  failure = null;
  /** Receives each event that Python sends ahead of its reply. @type {(event: any) => void} */
  onEvent = () => {};

  /** @type {Worker | undefined} */
  #worker;
  /** @type {PendingRequest[]} A queue, because the worker replies in order. */
  #pending = [];
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #watchdog;
  #onChange;
  #files;
  /** @type {Set<string>} */
  #overlays = new Set();

  /**
   * @param {"stdlib" | "judge"} library The modules for the views, or for a learner's code.
   * @param {() => void} onChange
   */
  constructor(library, onChange) {
    this.#onChange = onChange;
    this.#files = ["worker", "wasm", library];
    this.started = this.#start(library).catch((error) => {
      this.end(error instanceof Failure ? error : new Failure(say.noWorker));
    });
  }

  /** @param {string} library */
  async #start(library) {
    requireWebAssembly();
    this.#spawn();
    const [script, ...bytes] = this.#download(this.#files);
    // The worker evaluates its script while the larger files are still downloading.
    const evaluated = script.then((source) => this.#send({ source, plain: urlOf("plain_worker") }));
    // The "input" chunk holds the messages for an InputError.
    const [, wasm, stdlib] = await Promise.all([evaluated, ...bytes, loadChunk("input")]);
    await this.#send({ wasm, stdlib, confined: library === "judge" });
    this.live = true;
    this.#onChange();
  }

  #spawn() {
    const url = urlOf("relay");
    const sameOriginUrl = url && new URL(url).origin === self.origin ? url : null;
    this.#worker = new Worker(sameOriginUrl ?? scriptUrl(LOADER), { type: "module" });
    this.#worker.onmessage = ({ data }) => this.#receive(data);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#onCrash(event.message);
    };
  }

  /** @param {string[]} names */
  #download(names) {
    const total = names.reduce((sum, name) => sum + ASSETS[name].size, 0);
    const received = names.map(() => 0);
    /** @param {number} i @param {number} bytes */
    const recordProgress = (i, bytes) => {
      received[i] = bytes;
      const progress =
        Math.floor((PROGRESS_STEPS * received.reduce((a, b) => a + b)) / total) / PROGRESS_STEPS;
      if (progress === this.progress) return;
      this.progress = progress;
      this.#onChange();
    };
    return names.map(async (name, i) => {
      const file = await load(name, (bytes) => recordProgress(i, bytes)).catch((failure) => {
        throw notStarted(failure);
      });
      recordProgress(i, ASSETS[name].size);
      return file;
    });
  }

  /** @param {object} message @returns {Promise<string>} */
  #send(message) {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.#pending.push({ resolve, reject });
      this.#worker?.postMessage(message);
      if (this.#pending.length === 1) this.#resetWatchdog();
    });
  }

  #resetWatchdog() {
    clearTimeout(this.#watchdog);
    if (!this.#pending.length) return;
    this.#watchdog = setTimeout(() => this.end(new Failure(say.silent)), REPLY_TIMEOUT_MS);
  }

  /** @param {{answer?: string, news?: string, raised?: string, died?: string}} message */
  #receive({ answer = "", news, raised, died }) {
    if (news) {
      this.#resetWatchdog(); // An event shows that Python is still running.
      return this.onEvent(JSON.parse(news));
    }
    const traceback = raised ?? died ?? "";
    if (traceback && DEVELOPMENT) reportError(traceback);
    const reason = brief(traceback.split("\n").at(-1) ?? "", 200);
    if (died) return this.#onCrash(reason);
    const request = this.#pending.shift();
    if (raised) request?.reject(new Failure(() => say.raised({ reason })));
    else request?.resolve(answer);
    this.#resetWatchdog();
  }

  /** @param {string | undefined} reason */
  async #onCrash(reason) {
    if (!this.live) distrust(this.#files); // A corrupt file may have caused the crash.
    if (!reason || /dynamically imported|importing a module/i.test(reason)) {
      const failure = await downloadFailure("relay");
      return this.end(failure ? notStarted(failure) : new Failure(say.noWorker));
    }
    const forbidden = /Content.Security|CSP|unsafe-eval|embedder/i.test(reason);
    this.end(new Failure(() => (forbidden ? say.forbidden() : say.died({ reason }))));
  }

  /** Lets Python import from one more zip of modules. @param {string} name */
  async extend(name) {
    const [archive] = await Promise.all([load(name), this.started]);
    if (this.#overlays.has(name)) return;
    this.#overlays.add(name);
    await this.#send({ name, archive });
  }

  /** Sends a request to `bridge.py`. @param {object} request @returns {Promise<any>} */
  async ask(request) {
    await this.started;
    const { reply, refusal } = JSON.parse(await this.#send({ request: JSON.stringify(request) }));
    if (refusal) throw new InputError(refusal);
    return reply;
  }

  /** Terminates the worker, which is the only way to interrupt Python. @param {Failure} failure */
  end(failure) {
    if (this.failure) return;
    this.failure = failure;
    this.live = false;
    this.#worker?.terminate();
    clearTimeout(this.#watchdog);
    for (const { reject } of this.#pending.splice(0)) reject(failure);
    this.#onChange();
  }
}
