import { html, nothing } from "lit/html.js";
import { say as words } from "../../generated/words/figure.js";
import { moduleOf } from "../../views/index.js";
import { menu } from "../../views/shared/menu.js";
import { PER_PUZZLE } from "../attributes/attributes.js";
import { Part } from "../part.js";
import { EXAMPLES } from "./examples.js";

/** @import { PredictSummary } from "../../generated/scenes.js" */
/** @import { Settings } from "../../runtime/types.js" */
/** @import { Changes, ViewInput } from "../../views/types.js" */
/** @import { Player } from "../playback/player.js" */
/** @import { FileInput } from "./file-input.js" */

const say = words.form;

const DEBOUNCE_MS = 250;
const FOLD_AT = 20_000; // Laying out more text than this in a field blocks the page.

/** Whether a text keeps at least half of the one before it. @param {string} before @param {string} after */
function isEdit(before, after) {
  const most = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < most && before[start] === after[start]) start++;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end++;
  return 2 * (start + end) >= before.length;
}

/** @typedef {{input: ViewInput, player: Player, fileInput: FileInput}} Siblings */

/**
 * The fields for the digits, k and the goal.
 * @extends {Part<Siblings>}
 */
export class Form extends Part {
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  /** What has been typed and not yet applied. @type {Settings} */
  #typed = {};
  /** Each field's last known value, whether typed or set by code. @type {Settings} */
  #synced = {};
  #folded = false;

  /** The input, which Python may have generated from a seed. @returns {Settings} */
  get values() {
    const { settings } = this.figure.input;
    const summary = /** @type {Partial<PredictSummary>} */ (this.figure.player.run?.summary);
    const generated = settings.seed &&
      summary?.digits && { digits: summary.digits, k: `${summary.k}` };
    return { digits: settings.digits, k: settings.k, ...generated };
  }

  /** True while a long input is shown truncated. The full text is in the attribute. */
  get folded() {
    return this.#folded;
  }

  unfold() {
    this.#folded = false;
    this.figure.refresh();
  }

  #apply = () => {
    clearTimeout(this.#timer);
    const typed = this.#typed;
    if (!Object.keys(typed).length) return;
    this.#typed = {};
    /** @type {Changes} */
    const stale = "digits" in typed ? { ...PER_PUZZLE } : { seed: null, loop: null };
    if ("digits" in typed && isEdit(this.values.digits, typed.digits)) delete stale.read;
    this.figure.input.change({ ...stale, ...this.values, ...typed });
    if (typed.digits) this.figure.fileInput.entered(typed.digits, !("k" in typed));
  };

  puzzleReplaced() {
    this.#typed = {};
  }

  #onInput = (/** @type {Event} */ event) => {
    const { name, value } = /** @type {HTMLInputElement} */ (event.target);
    this.#typed[name] = this.#synced[name] = value;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#apply, DEBOUNCE_MS);
  };

  /** Typing over all of a folded field replaces the input. Any other edit needs the whole text. */
  #beforeEdit = (/** @type {InputEvent} */ event) => {
    if (!this.#folded) return;
    const field = /** @type {HTMLTextAreaElement} */ (event.target);
    if (field.selectionEnd - field.selectionStart === field.value.length) {
      this.#folded = false;
      return;
    }
    event.preventDefault();
    this.unfold();
  };

  #onKey = (/** @type {KeyboardEvent} */ event) => {
    if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    this.#apply();
  };

  #onPaste = (/** @type {ClipboardEvent} */ event) => {
    const pasted = event.clipboardData?.getData("text") ?? "";
    if (!pasted || this.figure.input.locked || (pasted.length < FOLD_AT && !this.#folded)) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = /** @type {HTMLTextAreaElement} */ (
      event.target
    );
    const kept = this.#folded ? "" : value;
    this.#typed.digits = kept.slice(0, selectionStart) + pasted + kept.slice(selectionEnd);
    this.#apply();
  };

  /** @param {Record<string, string | null>} settings */
  #choose(settings) {
    this.#apply();
    this.figure.input.change(settings);
  }

  beforeRender() {
    const isNew = !("digits" in this.#typed) && this.values.digits !== this.#synced.digits;
    if (isNew) this.#folded = this.values.digits.length >= FOLD_AT;
  }

  /** @param {string | undefined} invalid The field that the error refers to. */
  render(invalid) {
    const { settings, locked } = this.figure.input;
    const summary = this.figure.player.run?.summary;
    const kLabel = moduleOf(settings.view)?.kLabel?.();
    const goal = (/** @type {"largest" | "smallest"} */ name) =>
      html`<button type="button" aria-pressed=${settings.goal === name} ?disabled=${locked}
        @click=${() => this.#choose({ goal: name })}>${say[name]()}</button>`;
    /** @type {[string, () => void][]} */
    const choices = Object.entries(EXAMPLES).map(([name, make]) => [
      words.examples[/** @type {keyof typeof EXAMPLES} */ (name)](),
      () => this.#choose({ ...PER_PUZZLE, goal: null, ...make() }),
    ]);
    return html`<div class="fields" @input=${this.#onInput} @change=${this.#apply}>
      <div class="digits"><label for="digits">${say.digits()}</label>
        <textarea translate="no" id="digits" name="digits" rows="1" wrap="off" spellcheck="false"
          autocomplete="off" autocapitalize="off" ?readonly=${locked}
          aria-invalid=${invalid === "digits"} aria-describedby="notice"
          @keydown=${this.#onKey} @paste=${this.#onPaste} @beforeinput=${this.#beforeEdit}></textarea></div>
      <div class="k"><label for="k">${kLabel ?? say.drop()}</label>
        <input id="k" name="k" inputmode="numeric" autocomplete="off" ?readonly=${locked}
          size=${Math.max(2, String(summary?.n ?? "").length)} aria-invalid=${invalid === "k"}
          aria-describedby="notice" @keydown=${this.#onKey} />
        <span class="keep">${summary && !kLabel ? say.keep({ count: summary.n - summary.k }) : nothing}</span></div>
      <div class="segments" role="group" aria-label=${say.goal()}>${goal("largest")}${goal("smallest")}</div>
      ${locked ? nothing : html`<div class="sources">${menu(say.examples(), choices)}${this.figure.fileInput.button()}</div>`}
    </div>`;
  }

  /** Writes to a field only when its attribute has changed, so that typing is never undone. */
  afterRender() {
    const { root } = this.figure;
    for (const [name, value] of Object.entries(this.values)) {
      const field = /** @type {HTMLInputElement | null} */ (root.querySelector(`#${name}`));
      if (!field || name in this.#typed) continue;
      const folded = name === "digits" && this.#folded;
      const text = folded ? `${value.slice(0, 60)}…` : value;
      if (field.value !== text.replace(/\r\n?/g, "\n")) field.value = text;
      if (name === "digits") field.setAttribute("rows", `${text.trim().split("\n", 3).length}`);
      this.#synced[name] = value;
    }
  }
}
