import { say } from "../../generated/words/figure.js";
import { available } from "../../runtime/files.js";
import { flag, lacksK, PER_PUZZLE, setAttributes, settingsOf } from "./attributes.js";

/** @import { Summary } from "../../generated/scenes.js" */
/** @import { Settings } from "../../runtime/types.js" */
/** @import { Changes, ViewInput } from "../../views/types.js" */
/** @import { LazyText } from "../../words/format.js" */

/**
 * The puzzle that a figure shows. It is read from the attributes, and written to them.
 * @implements {ViewInput}
 */
export class Input {
  /** The link that undoes `visit`. @type {{changes: Changes, name: LazyText} | null} */
  wayBack = null;
  #element;
  #hooks;

  /**
   * @param {Element} element
   * @param {{summary(): Summary | undefined, beforeChange(): void}} hooks
   */
  constructor(element, hooks) {
    this.#element = element;
    this.#hooks = hooks;
  }

  /** With no `k` attribute, the run has the k that Python found in the text. @returns {Settings} */
  get settings() {
    const [settings, summary] = [settingsOf(this.#element), this.#hooks.summary()];
    return summary && lacksK(this.#element) ? { ...settings, k: `${summary.k}` } : settings;
  }

  get hasPython() {
    return available("wasm");
  }

  get locked() {
    return flag(this.#element, "locked") || !this.hasPython;
  }

  /** @param {Changes} changes */
  change(changes) {
    this.#hooks.beforeChange();
    // The way back to another view stays, whatever input is tried in this one.
    if ("digits" in changes && !(this.wayBack && "view" in this.wayBack.changes))
      this.wayBack = null;
    setAttributes(this.#element, { frame: null, ...changes });
  }

  /** @param {Changes} changes */
  setPuzzle(changes) {
    this.change({ ...PER_PUZZLE, ...changes });
  }

  /**
   * Shows another puzzle, with a link back to the one that the first such visit replaced.
   * @param {Changes} changes
   * @param {LazyText} name
   */
  visit(changes, name = say.notice.backToInput) {
    const names = Object.keys({ ...PER_PUZZLE, ...changes });
    const back = Object.fromEntries(names.map((key) => [key, this.#element.getAttribute(key)]));
    const first = "view" in changes ? null : this.wayBack;
    this.setPuzzle(changes);
    this.wayBack = { changes: { ...back, ...first?.changes }, name: first?.name ?? name };
  }
}
