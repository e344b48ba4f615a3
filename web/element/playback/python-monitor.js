import { Failure } from "../../runtime/errors.js";
import * as shared from "../../runtime/shared-python.js";
import { infoOf } from "../../views/index.js";
import { flag } from "../attributes/attributes.js";

/** @import { ViewInput } from "../../views/types.js" */
/** @import { Visibility } from "../host-page/visibility.js" */
/** @import { Session } from "./session.js" */

const DWELL_MS = 600;

/** Follows the Python that the page's figures share, and reopens the run after it has restarted. */
export class PythonMonitor {
  /** Whether to start Python before the reader needs it. Only the front page does. */
  eager = false;
  #lastSeen = shared.current();
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #dwell;
  #element;
  #session;
  #input;
  #visibility;
  #onChange;

  /**
   * @param {Element} element @param {Session} session @param {ViewInput} input
   * @param {Visibility} visibility @param {() => void} onChange
   */
  constructor(element, session, input, visibility, onChange) {
    this.#element = element;
    this.#session = session;
    this.#input = input;
    this.#visibility = visibility;
    this.#onChange = onChange;
  }

  /** False for a figure that has a recording, and no input that the reader could change. */
  get #mayNeedPython() {
    const { run, opening } = this.#session.player;
    const fixed = this.#input.locked || flag(this.#element, "picture-only");
    return !fixed || opening || !run || run.source === "python";
  }

  /** The shared Python, or null if this figure has no use for it. */
  get interpreter() {
    return this.#mayNeedPython ? shared.current() : null;
  }

  /** Start Python behind a recording, after the first paint, so that it is ready for a new input. */
  startInBackground() {
    if (this.eager && this.#session.player.run && this.#mayNeedPython)
      requestAnimationFrame(() => setTimeout(shared.python));
  }

  /** Starts Python when the reader reaches for the input fields, but not as Tab passes them. @param {Event} event */
  handleEvent({ type }) {
    clearTimeout(this.#dwell);
    if (this.#input.locked || type === "focusout") return;
    if (type === "focusin") this.#dwell = setTimeout(shared.python, DWELL_MS);
    else shared.python();
  }

  /** Try again whatever has failed: Python, or the download of the view. */
  retry() {
    if (shared.current()?.failure) shared.restart();
    else this.#reopen();
  }

  #reopen() {
    if (this.#session.player.scene) this.#session.keepFrame();
    this.#session.open();
  }

  watch() {
    shared.listeners.add(this.#changed);
  }

  unwatch() {
    shared.listeners.delete(this.#changed);
  }

  #changed = () => {
    const restarted = this.#lastSeen?.failure && this.#lastSeen !== shared.current();
    this.#lastSeen = shared.current();
    // Once Python is running, a run costs no download, so a figure off screen need not wait.
    if (this.#lastSeen?.live && infoOf(this.#input.settings.view)?.frames !== false)
      this.#visibility.need();
    const { run, opening, problem } = this.#session.player;
    const isAffected = run ? run.source === "python" : problem instanceof Failure;
    if (restarted && isAffected && !opening) this.#reopen();
    this.#onChange();
  };
}
