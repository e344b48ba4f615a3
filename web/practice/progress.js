import { say } from "../generated/words/progress.js";
import { digest } from "./digest.js";
import { higher, merge } from "./merge.js";

/** @import { LazyText } from "../words/format.js" */
/** @import { ProgressContext, SaveReason, SavedProgress, Score, Store } from "./types.js" */

const VERSION = 1;

/** @param {unknown} a @param {unknown} b */
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** A learner's work on one exercise. docs/exercises.md fixes its key and its form, for good. */
export class Progress {
  /** @type {SavedProgress} */
  #saved;
  /** What other tabs have last been seen to have, or have been given. @type {Partial<SavedProgress>} */
  #base = {};
  /** @type {LazyText | undefined} */
  #warning;
  #saves = 0;
  #watching = new AbortController();
  #key;
  #context;
  #restore;

  /**
   * @param {ProgressContext} context @param {string} puzzle Empty for an exercise that has none.
   * @param {(saved: SavedProgress) => void} restore Shows work that has come from elsewhere.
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
    return (!this.#later && this.#saved.otherCode) || [];
  }

  /** A sentence for the learner, while keeping the work or the score falls short. */
  get warning() {
    const standing = this.#context.stores.map((store) => store.caveat?.());
    return [...standing, this.#warning?.()].filter(Boolean).join(" ");
  }

  /** Work of a later version is not ours to read or to replace. Only its score may rise. */
  get #later() {
    return this.#saved.version > VERSION;
  }

  open() {
    const { signal } = this.#watching;
    for (const store of this.#context.stores) {
      const receive = (/** @type {unknown} */ found) =>
        signal.aborted || this.#receive(found, store);
      store.load(this.#key, receive).catch(() => this.#tell(say.unreadable));
      store.watch?.(this.#key, (found) => this.#catchUp(found), signal);
    }
  }

  close() {
    this.#watching.abort();
  }

  /** What was found, if it is work on this exercise, with no field of the wrong type. @param {any} found @returns {SavedProgress | null} */
  #checked(found) {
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
  #receive(stored, store) {
    const found = this.#checked(stored);
    if (!found) return this.#context.refresh();
    if (this.#saves) {
      // A host has answered late. What the learner has begun stays, and so does the host's score.
      const begun = this.#saved;
      this.#saved = { ...(found.version > VERSION ? found : begun), ...higher(begun, found) };
      return this.#store("progress");
    }
    if (store.watch) this.#base = found;
    this.#saved = found;
    this.#show(found.codeLeftOut ? say.leftBehind : undefined);
  }

  /** @param {unknown} stored @returns {boolean} Whether it was news. */
  #absorb(stored) {
    const theirs = this.#checked(stored);
    if (!theirs || same(theirs, this.#base)) return false;
    const later = this.#later && theirs.version > VERSION;
    this.#saved = later
      ? { ...theirs, ...higher(this.#saved, theirs) }
      : merge(this.#base, this.#saved, theirs);
    this.#base = theirs;
    this.#show(this.#warning);
    return true;
  }

  /** @param {unknown} stored */
  #catchUp(stored) {
    if (!this.#absorb(stored)) return;
    const fields = (/** @type {Partial<SavedProgress>} */ s) => [
      s.best,
      s.done,
      s.tries,
      s.code,
      s.otherCode,
    ];
    if (!same(fields(this.#saved), fields(this.#base))) this.#store("progress"); // They lack some of ours.
  }

  /** @param {LazyText | undefined} warning */
  #show(warning) {
    this.#warning = this.#later ? say.later : warning;
    if (!this.#later) this.#restore(this.#saved);
    this.#context.refresh();
  }

  /** @param {Partial<SavedProgress>} progress @param {Score} [result] */
  save(progress, result) {
    const { codeLeftOut, ...before } = this.#saved;
    const earned = higher(before, { best: result?.score ?? 0, done: !!result?.complete });
    this.#saved = { ...(this.#later ? this.#saved : { ...before, ...progress }), ...earned };
    this.#store(result ? "score" : "code" in progress ? "typing" : "progress");
    if (result) this.#context.announce(result);
  }

  /** @param {SaveReason} reason */
  async #store(reason) {
    const { stores } = this.#context;
    for (const store of stores) this.#absorb(store.peek?.(this.#key)); // A frozen tab hears nothing.
    const [turn, saved] = [++this.#saves, this.#saved];
    this.#base = saved;
    const saves = stores.map((store) => store.save(this.#key, saved, reason));
    const warning = (await Promise.all(saves)).find(Boolean);
    if (turn === this.#saves) this.#tell(warning ?? (this.#later ? say.later : undefined));
  }

  /** @param {LazyText | undefined} warning */
  #tell(warning) {
    if (warning === this.#warning) return;
    this.#warning = warning;
    this.#context.refresh();
  }
}
