import { Failure } from "../../runtime/errors.js";
import * as shared from "../../runtime/shared-python.js";
import { infoOf } from "../../views/index.js";
import { partsOf, SETTINGS } from "../attributes/attributes.js";
import { Part } from "../part.js";

/** @import { Player } from "./player.js" */
/** @import { ViewInput } from "../../views/types.js" */
/** @import { Visibility } from "../host-page/visibility.js" */
/** @import { Session } from "./session.js" */

const DWELL_MS = 600;

/** @typedef {{session: Session, player: Player, input: ViewInput, visibility: Visibility}} Siblings */

/**
 * Follows the Python that the page's figures share, and reopens the run after it has restarted.
 * @extends {Part<Siblings>}
 */
export class PythonMonitor extends Part {
  #lastSeen = shared.current();
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #dwell;

  /** False for a figure that has a recording, and no input that the reader could change. */
  get #mayNeedPython() {
    const { run, opening } = this.figure.player;
    const fixed = this.figure.input.locked || !partsOf(this.figure.element).has("input");
    return !fixed || opening || !run || run.source === "python";
  }

  /** The shared Python, or null if this figure has no use for it. */
  get interpreter() {
    return this.#mayNeedPython ? shared.current() : null;
  }

  /** Start Python behind a recording, after the first paint, so that it is ready for a new input. */
  runNeeded() {
    if (this.figure.options.startsPython && this.figure.player.run && this.#mayNeedPython)
      requestAnimationFrame(() => setTimeout(shared.python));
  }

  /** Starts Python when the reader reaches for the input fields, but not as Tab passes them. @param {Event} event */
  handleEvent({ type }) {
    clearTimeout(this.#dwell);
    if (this.figure.input.locked || type === "focusout") return;
    if (type === "focusin") this.#dwell = setTimeout(shared.python, DWELL_MS);
    else shared.python();
  }

  /** Try again whatever has failed: Python, or the download of the view. */
  retry() {
    if (shared.current()?.failure) shared.restart();
    else this.figure.session.reopen();
  }

  /** A new input gives a failed Python another try. @param {string} name @param {boolean} isNew */
  attributeSet(name, isNew) {
    if (isNew && SETTINGS.includes(name) && this.figure.isAttached) shared.restart();
  }

  /** @param {AbortSignal} signal */
  attached(signal) {
    shared.listeners.add(this.#changed);
    signal.addEventListener("abort", () => shared.listeners.delete(this.#changed));
  }

  #changed = () => {
    const restarted = this.#lastSeen?.failure && this.#lastSeen !== shared.current();
    this.#lastSeen = shared.current();
    // Once Python is running, a run costs no download, so a figure off screen need not wait.
    if (this.#lastSeen?.live && infoOf(this.figure.input.settings.view)?.frames !== false)
      this.figure.visibility.need();
    const { run, opening, problem } = this.figure.player;
    const isAffected = run ? run.source === "python" : problem instanceof Failure;
    if (restarted && isAffected && !opening) this.figure.session.reopen();
    for (const part of this.figure.parts) part.pythonChanged();
    this.figure.refresh();
  };
}
