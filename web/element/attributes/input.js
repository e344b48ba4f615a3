import { say } from "../../generated/words/figure.js";
import { available } from "../../runtime/files.js";
import { Part } from "../part.js";
import {
  flag,
  givenSettings,
  lacksK,
  PER_PUZZLE,
  SETTINGS,
  setAttributes,
  settingsFrom,
  settingsOf,
} from "./attributes.js";

/** @import { Player } from "../playback/player.js" */
/** @import { Autoplay } from "../playback/autoplay.js" */
/** @import { Settings } from "../../runtime/types.js" */
/** @import { Changes, ViewInput } from "../../views/types.js" */
/** @import { LazyText } from "../../words/format.js" */

/** @typedef {{player: Player, autoplay: Autoplay}} Siblings */

/**
 * The puzzle that a figure shows. It is read from the attributes, and written to them.
 * @implements {ViewInput}
 * @extends {Part<Siblings>}
 */
export class Input extends Part {
  /** The link that undoes `visit`. @type {{changes: Changes, name: LazyText} | null} */
  wayBack = null;
  /** The attributes that the page gave, while the reader has others. @type {Changes | null} */
  authors = null;
  #isReadersChange = false;

  /** With no `k` attribute, the run has the k that Python found in the text. @returns {Settings} */
  get settings() {
    const [settings, summary] = [settingsOf(this.figure.element), this.figure.player.run?.summary];
    return summary && lacksK(this.figure.element) ? { ...settings, k: `${summary.k}` } : settings;
  }

  get hasPython() {
    return available("wasm");
  }

  get locked() {
    return flag(this.figure.element, "locked") || !this.hasPython;
  }

  /** @param {string} name @param {boolean} isNew */
  attributeSet(name, isNew) {
    if (name === "view" && isNew) this.wayBack = null;
    if (isNew && SETTINGS.includes(name) && !this.#isReadersChange) this.authors = null;
  }

  /** @param {Changes} changes */
  change(changes) {
    this.figure.autoplay.pause();
    // The way back to another view stays, whatever input is tried in this one.
    if ("digits" in changes && !(this.wayBack && "view" in this.wayBack.changes))
      this.wayBack = null;
    const { element } = this.figure;
    const authors = this.authors ?? givenSettings(element);
    this.#isReadersChange = true;
    setAttributes(element, { frame: null, ...changes });
    this.#isReadersChange = false;
    const [now, given] = [settingsOf(element), settingsFrom(authors)];
    this.authors = SETTINGS.every((name) => now[name] === given[name]) ? null : authors;
  }

  /** @param {Changes} changes */
  setPuzzle(changes) {
    for (const part of this.figure.parts) part.puzzleReplaced();
    this.change({ ...PER_PUZZLE, ...changes });
  }

  /**
   * Shows another puzzle, with a link back to the one that the first such visit replaced.
   * @param {Changes} changes
   * @param {LazyText} name
   */
  visit(changes, name = say.notice.backToInput) {
    const names = Object.keys({ ...PER_PUZZLE, ...changes });
    const back = Object.fromEntries(
      names.map((key) => [key, this.figure.element.getAttribute(key)]),
    );
    const first = "view" in changes ? null : this.wayBack;
    this.setPuzzle(changes);
    this.wayBack = { changes: { ...back, ...first?.changes }, name: first?.name ?? name };
  }
}
