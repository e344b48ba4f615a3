import { available } from "../../runtime/files.js";
import { flag, PER_PUZZLE, setAttributes, settingsOf } from "./attributes.js";

/** @import { Changes, ViewInput } from "../../views/types.js" */
/** @import { LazyText } from "../../words/format.js" */

/**
 * The puzzle that a figure shows. It is read from the attributes, and written to them.
 * @implements {ViewInput}
 */
export class Input {
  /** The link that undoes the last `visit`. @type {{changes: Changes, name: LazyText} | null} */
  wayBack = null;
  #element;
  #beforeChange;

  /** @param {Element} element @param {() => void} beforeChange */
  constructor(element, beforeChange) {
    this.#element = element;
    this.#beforeChange = beforeChange;
  }

  get settings() {
    return settingsOf(this.#element);
  }

  get hasPython() {
    return available("wasm");
  }

  get locked() {
    return flag(this.#element, "locked") || !this.hasPython;
  }

  /** @param {Changes} changes */
  change(changes) {
    this.#beforeChange();
    setAttributes(this.#element, { frame: null, ...changes });
  }

  /** @param {Changes} changes */
  setPuzzle(changes) {
    this.change({ ...PER_PUZZLE, ...changes });
  }

  /**
   * Shows another puzzle, with a link back to this one.
   * @param {Changes} changes
   * @param {LazyText} name
   */
  visit(changes, name) {
    const names = Object.keys({ ...PER_PUZZLE, ...changes });
    const back = Object.fromEntries(names.map((key) => [key, this.#element.getAttribute(key)]));
    this.setPuzzle(changes);
    this.wayBack = { changes: back, name };
  }
}
