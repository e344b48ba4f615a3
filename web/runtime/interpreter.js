import { say } from "../generated/words/runtime.js";
import { brief } from "../words/values.js";
import { loadChunk } from "./chunks.js";
import { Failure, InputError } from "./errors.js";
import { distrust, load, scriptUrl, urlOf } from "./files.js";

const TICKS = 25; // Each tick of progress renders every figure again.
const PATIENCE_MS = 60_000;
const EMPTY_WASM = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]);

// A worker's URL must be of our own origin. Elsewhere this does the work of worker-loader.js. It is a data:
// URL because Chromium refuses a blob: module worker on an opaque origin.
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

/** @typedef {{resolve(text: string): void, reject(fault: Failure): void}} Waiter */

/** One Python in one worker, from its first download to its end. */
export class Interpreter {
  /** From 0 to 1, while the files arrive. */
  progress = 0;
  live = false;
  /** @type {Failure | null} */
  failure = null;
  /** News that Python sends before its answer. @type {(event: any) => void} */
  onNews = () => {};

  /** @type {Worker | undefined} */
  #worker;
  /** @type {Waiter[]} The worker answers in order. */
  #waiting = [];
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #watchdog;
  #onChange;
  #files;

  /**
   * @param {"stdlib" | "library"} library The modules that the views use, or all of them.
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
    // The worker reads its script while the larger files are still on their way.
    const read = script.then((source) => this.#send({ source, plain: urlOf("plain_worker") }));
    const [, wasm, stdlib] = await Promise.all([read, ...bytes, loadChunk("input")]); // The wording of refusals.
    await this.#send({ wasm, stdlib, confined: library === "library" });
    this.live = true;
    this.#onChange();
  }

  #spawn() {
    const url = urlOf("relay");
    const own = url && new URL(url).origin === self.origin ? url : null;
    this.#worker = new Worker(own ?? scriptUrl(LOADER), { type: "module" });
    this.#worker.onmessage = ({ data }) => this.#receive(data);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#died(event.message);
    };
  }

  /** @param {string[]} names */
  #download(names) {
    const total = names.reduce((sum, name) => sum + ASSETS[name].size, 0);
    const received = names.map(() => 0);
    /** @param {number} i @param {number} bytes */
    const note = (i, bytes) => {
      received[i] = bytes;
      const progress = Math.floor((TICKS * received.reduce((a, b) => a + b)) / total) / TICKS;
      if (progress === this.progress) return;
      this.progress = progress;
      this.#onChange();
    };
    return names.map(async (name, i) => {
      const file = await load(name, (bytes) => note(i, bytes)).catch((failure) => {
        throw new Failure(() => say.notStarted({ reason: failure.message }));
      });
      note(i, ASSETS[name].size);
      return file;
    });
  }

  /** @param {object} message @returns {Promise<string>} */
  #send(message) {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.#waiting.push({ resolve, reject });
      this.#worker?.postMessage(message);
      if (this.#waiting.length === 1) this.#watch();
    });
  }

  #watch() {
    clearTimeout(this.#watchdog);
    if (!this.#waiting.length) return;
    this.#watchdog = setTimeout(() => this.end(new Failure(say.silent)), PATIENCE_MS);
  }

  /** @param {{answer?: string, news?: string, died?: string}} message */
  #receive({ answer = "", news, died }) {
    if (news) {
      this.#watch(); // News is a sign of life.
      return this.onNews(JSON.parse(news));
    }
    if (died && DEVELOPMENT) reportError(died); // All of Python's traceback.
    if (died) return this.#died(died.split("\n").at(-1));
    this.#waiting.shift()?.resolve(answer);
    this.#watch();
  }

  /** @param {string | undefined} reason */
  #died(reason) {
    if (!this.live) distrust(this.#files); // One of them may be damaged.
    if (!reason || /dynamically imported|importing a module/i.test(reason))
      return this.end(new Failure(say.noWorker));
    const forbidden = /Content.Security|CSP|unsafe-eval|embedder/i.test(reason);
    this.end(
      new Failure(() => (forbidden ? say.forbidden() : say.died({ reason: brief(reason, 200) }))),
    );
  }

  /** Put a request to `bridge.py`. @param {object} request @returns {Promise<any>} */
  async ask(request) {
    await this.started;
    const { reply, refusal } = JSON.parse(await this.#send({ request: JSON.stringify(request) }));
    if (refusal) throw new InputError(refusal);
    return reply;
  }

  /** Python cannot be interrupted, so this is the only way to stop it. @param {Failure} failure */
  end(failure) {
    if (this.failure) return;
    this.failure = failure;
    this.live = false;
    this.#worker?.terminate();
    clearTimeout(this.#watchdog);
    for (const { reject } of this.#waiting.splice(0)) reject(failure);
    this.#onChange();
  }
}
