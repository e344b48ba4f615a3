import { html } from "lit/html.js";
import { say as words } from "../../generated/words/figure.js";
import { loadChunk } from "../../runtime/chunks.js";
import { InputError } from "../../runtime/errors.js";
import { python, restart } from "../../runtime/shared-python.js";
import { icon } from "../../views/shared/widgets.js";

/** @import { Settings } from "../../runtime/types.js" */
/** @import { ViewInput } from "../../views/types.js" */
/** @import { Player } from "../playback/player.js" */
/** @import { TextReader } from "./text-reader.js" */

const say = words.intake;

/** The Open button and the drop target. What reads the text is fetched with Python. */
export class FileInput {
  /** @type {TextReader | undefined} */
  #reader;
  #input;
  #player;
  #parts;

  /**
   * @param {ViewInput} input @param {Player} player @param {() => void} refresh
   * @param {(settings: Settings) => void} replace Replaces the fields' contents with a puzzle.
   */
  constructor(input, player, refresh, replace) {
    this.#input = input;
    this.#player = player;
    this.#parts = [input, player, refresh, replace];
  }

  /** If its chunk fails to load, so does Python, and the figure reports that. @param {(reader: TextReader) => unknown} act */
  async #withReader(act) {
    python();
    const chunk = this.#reader ? null : await loadChunk("input").catch(() => null);
    this.#reader ??= chunk && new chunk.TextReader(...this.#parts);
    if (this.#reader) act(this.#reader);
  }

  /** @param {string} digits What the reader has entered. @param {boolean} withK See `TextReader`. */
  entered(digits, withK = true) {
    if (/\D/.test(digits)) this.#withReader((reader) => reader.entered(digits, withK));
  }

  /** @param {File | undefined} file */
  open(file) {
    if (!file) return;
    restart();
    this.#withReader((reader) => reader.open(file));
  }

  updated() {
    if (this.#player.problem instanceof InputError) this.#withReader((reader) => reader.updated());
  }

  notice() {
    return this.#reader?.notice();
  }

  /** Handles a file dragged over the figure, or dropped on it. @param {DragEvent} event */
  handleEvent(event) {
    const { dataTransfer, type, currentTarget } = event;
    if (!dataTransfer?.types.includes("Files") || this.#input.locked) return;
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
