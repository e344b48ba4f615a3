// Has Python read a file or a pasted test case. Such a text may hold its own k, or several puzzles.

import { html, nothing } from "lit/html.js";
import { MAX_FILE_BYTES } from "../../generated/markup.js";
import { say as words } from "../../generated/words/input.js";
import { Failure, InputError } from "../../runtime/errors.js";
import { python } from "../../runtime/shared-python.js";
import { toBase64 } from "../../runtime/to-base64.js";
import { status } from "../../views/shared/widgets.js";
import { phrase } from "../../words/format.js";
import { brief } from "../../words/values.js";

/** @import { Settings } from "../../runtime/types.js" */
/** @import { ViewInput } from "../../views/types.js" */
/** @import { LazyText } from "../../words/format.js" */
/** @import { Player } from "../playback/player.js" */

const say = words.reader;

/**
 * @typedef {object} Contents
 * @property {number} count
 * @property {{digits: string, k: string | null}[]} cases
 * @property {boolean} [guessed] Whether these are only a second reading of the text.
 */

/**
 * @param {string} text
 * @returns {Promise<Contents | null>} Null on an error, which opening the run will report.
 */
const split = (text, read = "") =>
  python()
    .ask({ ask: "split", text, read })
    .catch(() => null);

/** The k of a text that surely is one puzzle with its k. @param {Contents | null} found */
const ownK = (found) => found?.count === 1 && !found.guessed && found.cases[0].k;

export class TextReader {
  /** The status of the last file opened. It is shown until the input changes. */
  #outcome = { digits: "", message: () => "", failed: false };
  /**
   * The puzzles of the last text that had several, or that may hold its k.
   * @type {Contents & {from?: string, k?: string, chosen?: number}}
   */
  #puzzles = { count: 0, cases: [] };
  #requestId = 0;
  #input;
  #player;
  #refresh;
  #replace;

  /**
   * @param {ViewInput} input @param {Player} player @param {() => void} refresh
   * @param {(settings: Settings) => void} replace Replaces the fields' contents with a puzzle.
   */
  constructor(input, player, refresh, replace) {
    this.#input = input;
    this.#player = player;
    this.#refresh = refresh;
    this.#replace = replace;
  }

  /**
   * Call when the reader has entered text. If the text includes a k, that k is applied.
   * @param {string} digits
   * @param {boolean} withK False if the reader has typed a k too.
   */
  async entered(digits, withK) {
    const { k } = this.#input.settings;
    const found = await split(digits);
    const { settings } = this.#input;
    if (settings.digits !== digits) return;
    const own = ownK(found);
    if (own && withK && settings.k === k) this.#input.change({ k: own });
    this.#offerGuess(found);
  }

  /** Offers a second reading of the current text, if it has one. @param {Contents | null} found */
  #offerGuess(found) {
    if (!found?.guessed) return;
    this.#puzzles = { ...found, from: this.#input.settings.digits };
    this.#refresh();
  }

  /** @param {File} file */
  async open(file) {
    const requestId = ++this.#requestId;
    const name = brief(file.name);
    const setOutcome = (/** @type {LazyText} */ message, failed = false) => {
      this.#outcome = { digits: this.#input.settings.digits, message, failed };
      this.#refresh();
    };
    try {
      if (file.size > MAX_FILE_BYTES)
        throw new Failure(() => say.tooLarge({ megabytes: MAX_FILE_BYTES / 1e6 }));
      setOutcome(() => say.reading({ name }));
      const base64 = await toBase64(file).catch(() => Promise.reject(new Failure(say.unreadable)));
      const { text, note } = await python().ask({ ask: "decode", base64 });
      const found = await split(text);
      if (requestId !== this.#requestId) return;
      this.#replace({ digits: text.trimEnd(), k: ownK(found) || this.#input.settings.k });
      this.#offerGuess(found);
      setOutcome(() => (note ? phrase(note) : ""));
    } catch (error) {
      if (requestId === this.#requestId)
        setOutcome(() => say.refused({ name, reason: /** @type {Error} */ (error).message }), true);
    }
  }

  /** If Python rejected the text for holding several puzzles, asks it for the list of them. */
  async updated() {
    const [player, { settings }] = [this.#player, this.#input];
    const several =
      !player.opening &&
      player.problem instanceof InputError &&
      player.problem.key === "input.several";
    const { from, chosen, guessed } = this.#puzzles;
    if (!several || (from === settings.digits && chosen === undefined && !guessed)) return;
    const asked = { from: settings.digits, count: 0, cases: [] };
    this.#puzzles = asked;
    Object.assign(asked, await split(settings.digits, settings.read));
    this.#refresh();
  }

  #puzzleSelect() {
    const { count, cases, from = "", chosen, guessed } = this.#puzzles;
    const { settings, locked } = this.#input;
    if (!count || locked || settings.digits !== (cases[chosen ?? -1]?.digits ?? from))
      return nothing;
    const choose = (/** @type {Event} */ { target }) => {
      const index = /** @type {HTMLSelectElement} */ (target).selectedIndex - 1;
      if (chosen === undefined) this.#puzzles.k = settings.k;
      this.#puzzles.chosen = index < 0 ? undefined : index;
      const { digits, k } = cases[index] ?? { digits: from, k: this.#puzzles.k };
      this.#replace({ digits, k: k ?? settings.k });
    };
    const option = (/** @type {Contents["cases"][0]} */ { digits, k }, /** @type {number} */ i) => {
      const values = { number: i + 1, digits: brief(digits, 24), k: k ?? "" };
      return html`<option .selected=${i === chosen}>${(k ? say.withK : say.bare)(values)}</option>`;
    };
    const prompt = count > cases.length ? say.chooseFirst({ most: cases.length }) : say.choose();
    const second = chosen === undefined ? say.orWithK() : say.wholeText();
    return html` <select aria-label=${say.puzzle()} @change=${choose}>
      <option ?disabled=${!guessed} .selected=${chosen === undefined}>${guessed ? second : prompt}</option>${cases.map(option)}</select>`;
  }

  /** Renders the file's status and the puzzle selector, for the line beneath the fields. */
  notice() {
    const { digits, message, failed } = this.#outcome;
    const text = digits === this.#input.settings.digits ? message() : "";
    return html`${status(text, failed ? "problem" : "")}${this.#puzzleSelect()}`;
  }
}
