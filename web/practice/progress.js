import { say } from "../generated/words/progress.js";
import { digest } from "./digest.js";
import { higher, merge } from "./merge.js";

/** @import { LazyText } from "../words/format.js" */
/** @import { ProgressContext, SaveReason, SavedProgress, Score, Store } from "./types.js" */

const VERSION = 1;

/** @param {unknown} a @param {unknown} b */
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** A learner's progress on one exercise. Its key and format are public: see docs/exercises.md. */
export class Progress {
  /** @type {SavedProgress} */
  #saved;
  /** The merge base: what this tab last read or wrote. @type {Partial<SavedProgress>} */
  #base = {};
  /** @type {LazyText | undefined} */
  #warning;
  #saves = 0;
  #watching = new AbortController();
  #key;
  #context;
  #restore;

  /**
   * @param {ProgressContext} context
   * @param {string} puzzle Empty for an exercise that has none.
   * @param {(saved: SavedProgress) => void} restore Shows progress that came from a store or
   *   another tab.
   */
  constructor(context, puzzle, restore) {
    const exercise = [context.view, context.goal, ...(puzzle ? [digest(puzzle)] : [])].join(" ");
    this.#key = `drop-digits ${JSON.stringify([context.page, context.name, exercise])}`;
    this.#saved = { version: VERSION, exercise, best: 0, done: false };
    this.#context = context;
    this.#restore = restore;
  }

  get saved() {
    return this.#saved;
  }

  /** Versions of the code that were set aside, when two tabs had both changed it. */
  get otherCode() {
    return (!this.#isNewerFormat && this.#saved.otherCode) || [];
  }

  /** A message for the learner if the progress or the score cannot be fully saved. */
  get warning() {
    const caveats = this.#context.stores.map((store) => store.caveat?.());
    return [...caveats, this.#warning?.()].filter(Boolean).join(" ");
  }

  /** Progress in a newer format is neither shown nor replaced. Only its score may be raised. */
  get #isNewerFormat() {
    return this.#saved.version > VERSION;
  }

  open() {
    const { signal } = this.#watching;
    for (const store of this.#context.stores) {
      const receive = (/** @type {unknown} */ found) =>
        signal.aborted || this.#onLoad(found, store);
      store.load(this.#key, receive).catch(() => this.#setWarning(say.unreadable));
      store.watch?.(this.#key, (found) => this.#onStoreChange(found), signal);
    }
  }

  close() {
    this.#watching.abort();
  }

  /**
   * Returns `found` without any field of the wrong type, or null if it is not progress on this
   * exercise.
   * @param {any} found
   * @returns {SavedProgress | null}
   */
  #validate(found) {
    if (found?.exercise !== this.#saved.exercise || !(found.version >= VERSION)) return null;
    const earned = {
      best: Math.max(0, Math.min(1, Number(found.best) || 0)),
      done: found.done === true,
    };
    const saved = { ...found, ...earned };
    if (found.version > VERSION) return saved;
    const isText = (/** @type {unknown} */ value) => typeof value === "string";
    if (!isText(found.code)) delete saved.code;
    if (!isText(found.tries) || /[^01]/.test(found.tries)) delete saved.tries;
    if (!Number.isInteger(found.attempt)) delete saved.attempt;
    if (!Array.isArray(found.otherCode) || !found.otherCode.every(isText)) delete saved.otherCode;
    return saved;
  }

  /** @param {unknown} stored @param {Store} store */
  #onLoad(stored, store) {
    const found = this.#validate(stored);
    if (!found) return this.#context.refresh();
    if (this.#saves) {
      // The host replied after the learner began. Keep the new progress, and the higher score.
      const current = this.#saved;
      this.#saved = { ...(found.version > VERSION ? found : current), ...higher(current, found) };
      return this.#persist("progress");
    }
    if (store.watch) this.#base = found;
    this.#saved = found;
    this.#show(found.codeLeftOut ? say.leftBehind : undefined);
  }

  /** @param {unknown} stored @returns {boolean} Whether `stored` held changes from another tab. */
  #mergeStored(stored) {
    const theirs = this.#validate(stored);
    if (!theirs || same(theirs, this.#base)) return false;
    const bothNewer = this.#isNewerFormat && theirs.version > VERSION;
    this.#saved = bothNewer
      ? { ...theirs, ...higher(this.#saved, theirs) }
      : merge(this.#base, this.#saved, theirs);
    this.#base = theirs;
    this.#show(this.#warning);
    return true;
  }

  /** @param {unknown} stored */
  #onStoreChange(stored) {
    if (!this.#mergeStored(stored)) return;
    const fields = (/** @type {Partial<SavedProgress>} */ s) => [
      s.best,
      s.done,
      s.tries,
      s.code,
      s.otherCode,
    ];
    // The stored copy lacks some of this tab's changes.
    if (!same(fields(this.#saved), fields(this.#base))) this.#persist("progress");
  }

  /** @param {LazyText | undefined} warning */
  #show(warning) {
    this.#warning = this.#isNewerFormat ? say.later : warning;
    if (!this.#isNewerFormat) this.#restore(this.#saved);
    this.#context.refresh();
  }

  /** @param {Partial<SavedProgress>} progress @param {Score} [result] */
  save(progress, result) {
    const { codeLeftOut, ...before } = this.#saved;
    const earned = higher(before, { best: result?.score ?? 0, done: !!result?.complete });
    this.#saved = {
      ...(this.#isNewerFormat ? this.#saved : { ...before, ...progress }),
      ...earned,
    };
    this.#persist(result ? "score" : "code" in progress ? "typing" : "progress");
    if (result) this.#context.announce(result);
  }

  /** @param {SaveReason} reason */
  async #persist(reason) {
    const { stores } = this.#context;
    // A frozen tab misses change events, so check the stores before writing.
    for (const store of stores) this.#mergeStored(store.peek?.(this.#key));
    const [saveId, saved] = [++this.#saves, this.#saved];
    this.#base = saved;
    const saves = stores.map((store) => store.save(this.#key, saved, reason));
    const warning = (await Promise.all(saves)).find(Boolean);
    if (saveId === this.#saves)
      this.#setWarning(warning ?? (this.#isNewerFormat ? say.later : undefined));
  }

  /** @param {LazyText | undefined} warning */
  #setWarning(warning) {
    if (warning === this.#warning) return;
    this.#warning = warning;
    this.#context.refresh();
  }
}
