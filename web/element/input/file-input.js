// Has Python read a file or a pasted test case. Such a text may hold its own k, or several puzzles.

import { html, nothing } from "lit/html.js";
import { MAX_FILE_BYTES } from "../../generated/markup.js";
import { say as words } from "../../generated/words/figure.js";
import { Failure, isChoice } from "../../runtime/errors.js";
import { python, restart } from "../../runtime/shared-python.js";
import { toBase64 } from "../../runtime/to-base64.js";
import { icon, status } from "../../views/shared/widgets.js";
import { phrase } from "../../words/format.js";
import { brief } from "../../words/values.js";
import { Part } from "../part.js";

/** @import { Input } from "../attributes/input.js" */
/** @import { LazyText } from "../../words/format.js" */
/** @import { Player } from "../playback/player.js" */

const say = words.intake;

/**
 * @typedef {object} Contents
 * @property {number} count
 * @property {{digits: string, k: string | null}[]} cases
 * @property {import("../../words/format.js").Phrase | null} [note] How the text was read.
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

/** @typedef {{input: Input, player: Player}} Siblings */

/**
 * @extends {Part<Siblings>}
 */
export class FileInput extends Part {
  /** The status of the last file opened. It is shown until the input changes. */
  #outcome = { digits: "", message: () => "", failed: false };
  /**
   * The puzzles of the last text that had several, or that may hold its k.
   * @type {Contents & {from?: string, k?: string, chosen?: number}}
   */
  #puzzles = { count: 0, cases: [] };
  #requestId = 0;

  /**
   * Call when the reader has entered text. If the text includes a k, that k is applied.
   * @param {string} digits
   * @param {boolean} withK False if the reader has typed a k too.
   */
  async entered(digits, withK) {
    if (!/\D/.test(digits)) return;
    const { k } = this.figure.input.settings;
    const found = await split(digits);
    const { settings } = this.figure.input;
    if (settings.digits !== digits) return;
    const own = ownK(found);
    if (own && withK && settings.k === k) this.figure.input.change({ k: own });
    this.#offerGuess(found);
  }

  /** Offers a second reading of the current text, if it has one. @param {Contents | null} found */
  #offerGuess(found) {
    if (!found?.guessed) return;
    this.#puzzles = { ...found, from: this.figure.input.settings.digits };
    this.figure.refresh();
  }

  /** @param {{digits: string, k: string}} puzzle @param {boolean} withWayBack To what the reader had typed. */
  #replaceInput(puzzle, withWayBack) {
    if (withWayBack) this.figure.input.visit(puzzle);
    else this.figure.input.setPuzzle(puzzle);
  }

  /** @param {File | undefined} file */
  async open(file) {
    if (!file) return;
    restart();
    const requestId = ++this.#requestId;
    const name = brief(file.name);
    const setOutcome = (/** @type {LazyText} */ message, failed = false) => {
      this.#outcome = { digits: this.figure.input.settings.digits, message, failed };
      this.figure.refresh();
    };
    try {
      if (file.size > MAX_FILE_BYTES)
        throw new Failure(() => say.tooLarge({ megabytes: MAX_FILE_BYTES / 1e6 }));
      setOutcome(() => say.reading({ name }));
      const base64 = await toBase64(file).catch(() => Promise.reject(new Failure(say.unreadable)));
      const { text, note } = await python().ask({ ask: "decode", base64 });
      const found = await split(text);
      if (requestId !== this.#requestId) return;
      const { settings, authors } = this.figure.input;
      this.#replaceInput({ digits: text.trimEnd(), k: ownK(found) || settings.k }, !!authors);
      this.#offerGuess(found);
      setOutcome(() => (note ? phrase(note) : ""));
    } catch (error) {
      if (requestId === this.#requestId)
        setOutcome(() => say.refused({ name, reason: /** @type {Error} */ (error).message }), true);
    }
  }

  /** If Python rejected the text for holding several puzzles, asks it for the list of them. */
  async afterRender() {
    const [player, { settings }] = [this.figure.player, this.figure.input];
    const several = !player.opening && isChoice(player.problem);
    const { from, chosen, guessed } = this.#puzzles;
    if (!several || (from === settings.digits && chosen === undefined && !guessed)) return;
    const asked = { from: settings.digits, count: 0, cases: [] };
    this.#puzzles = asked;
    Object.assign(asked, await split(settings.digits, settings.read));
    this.figure.refresh();
  }

  #puzzleSelect() {
    const { count, cases, from = "", chosen, guessed, note } = this.#puzzles;
    const { settings, locked } = this.figure.input;
    if (!count || locked || settings.digits !== (cases[chosen ?? -1]?.digits ?? from))
      return nothing;
    const choose = (/** @type {Event} */ { target }) => {
      const index = /** @type {HTMLSelectElement} */ (target).selectedIndex - 1;
      if (chosen === undefined) this.#puzzles.k = settings.k;
      this.#puzzles.chosen = index < 0 ? undefined : index;
      const { digits, k } = cases[index] ?? { digits: from, k: this.#puzzles.k };
      this.#replaceInput({ digits, k: k ?? settings.k }, !!this.figure.input.wayBack);
    };
    const option = (/** @type {Contents["cases"][0]} */ { digits, k }, /** @type {number} */ i) => {
      const values = { number: i + 1, digits: brief(digits, 24), k: k ?? "" };
      return html`<option .selected=${i === chosen}>${(k ? say.withK : say.bare)(values)}</option>`;
    };
    const prompt = count > cases.length ? say.chooseFirst({ most: cases.length }) : say.choose();
    const second = chosen === undefined ? say.orWithK() : say.wholeText();
    const isTaken = !guessed || chosen !== undefined;
    return html` <select aria-label=${say.puzzle()} @change=${choose}>
      <option ?disabled=${!guessed} .selected=${chosen === undefined}>${guessed ? second : prompt}</option>${cases.map(option)}</select>
      ${status(note && isTaken ? phrase(note) : "")}`;
  }

  /** Renders the file's status and the puzzle selector, for the line beneath the fields. */
  notice() {
    const { digits, message, failed } = this.#outcome;
    const text = digits === this.figure.input.settings.digits ? message() : "";
    return html`${status(text, failed ? "problem" : "")}${this.#puzzleSelect()}`;
  }

  /** Handles a file dragged over the figure, or dropped on it. @param {DragEvent} event */
  handleEvent(event) {
    const { dataTransfer, type, currentTarget } = event;
    if (!dataTransfer?.types.includes("Files") || this.figure.input.locked) return;
    event.preventDefault();
    /** @type {Element} */ (currentTarget).classList.toggle("receiving", type === "dragover");
    if (type === "drop") this.open(dataTransfer.files[0]);
  }

  button() {
    const browse = (/** @type {Event} */ { currentTarget }) =>
      /** @type {HTMLElement} */ (
        /** @type {Element} */ (currentTarget).nextElementSibling
      ).click();
    const chosen = (/** @type {Event} */ event) => {
      event.stopPropagation(); // The form must not treat this as an edit.
      if (event.type !== "change") return;
      const picker = /** @type {HTMLInputElement} */ (event.target);
      this.open(picker.files?.[0]);
      picker.value = ""; // So that the same file can be chosen again.
    };
    return html`<button type="button" class="open" aria-label=${say.open()} title=${say.hint()}
        @click=${browse}>${icon("M3 18V6h6l2 2h8v3M3 18l3-7h16l-3 7z")}</button>
      <input type="file" hidden @input=${chosen} @change=${chosen} />`;
  }
}
