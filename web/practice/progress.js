import { say } from "../generated/words/progress.js";
import { digest } from "./digest.js";
import { higher, merge } from "./merge.js";
import { bounded, isWholesale } from "./versions.js";

/** @import { LazyText } from "../words/format.js" */
/** @import { ProgressContext, Report, SaveReason, SavedProgress, Score, Store } from "./types.js" */

const VERSION = 1;

/** @param {unknown} a @param {unknown} b */
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** @param {SavedProgress} before @param {Partial<SavedProgress>} changes */
function versionsAfter(before, changes) {
  const { code, passed, otherCode = [], earlierCode = [] } = { ...before, ...changes };
  if (code === undefined) return {};
  const hadPassed = before.passed && digest(before.code ?? "") === before.passed;
  const replaced = hadPassed || isWholesale(before.code ?? "", code) ? before.code : undefined;
  const lost = [replaced, ...(before.otherCode ?? [])].filter(
    (text) => !otherCode.includes(text ?? ""),
  );
  return { earlierCode: bounded([...lost, ...earlierCode], { code, passed }) };
}

/** `kept`, with all of the code in `lost` among its earlier versions. @param {SavedProgress} kept @param {SavedProgress} lost */
function withVersionsOf(kept, lost) {
  const own = [lost.code, ...(lost.otherCode ?? [])].filter(
    (code) => !kept.otherCode?.includes(code ?? ""),
  );
  const earlierCode = bounded(
    [...own, ...(kept.earlierCode ?? []), ...(lost.earlierCode ?? [])],
    kept,
  );
  return earlierCode ? { ...kept, earlierCode } : kept;
}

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
    this.#saved = { version: VERSION, exercise, best: 0, done: false };
    this.#context = context;
    this.#restore = restore;
  }

  /** @param {Store} store */
  #key(store, address = store.servesManyPages ? this.#context.address : "") {
    const { page, name } = this.#context;
    return `drop-digits ${JSON.stringify([page + address, name, this.#saved.exercise])}`;
  }

  get saved() {
    return this.#saved;
  }

  /** Versions of the code that were set aside, when two tabs had both changed it. */
  get otherCode() {
    return (!this.#isNewerFormat && this.#saved.otherCode) || [];
  }

  /** Versions of the code that have been replaced, newest first. */
  get earlierCode() {
    return (!this.#isNewerFormat && this.#saved.earlierCode) || [];
  }

  /** A message for the learner if the progress or the score could not be fully saved. */
  get warning() {
    return this.#warning?.() ?? "";
  }

  /** Progress in a newer format is neither shown nor replaced. Only its score may be raised. */
  get #isNewerFormat() {
    return this.#saved.version > VERSION;
  }

  /** Resolves when each store has been read, or asked if it is a host that may never reply. */
  open() {
    const { signal } = this.#watching;
    const loads = this.#context.stores.map((store) => {
      const receive = (/** @type {unknown} */ found) =>
        signal.aborted || this.#onLoad(found, store);
      this.#inherit(store);
      const loaded = store.load(this.#key(store), receive);
      store.watch?.(this.#key(store), (found) => this.#onStoreChange(found), signal);
      return loaded.catch(() => this.#setWarning(say.unreadable));
    });
    return Promise.all(loads);
  }

  /**
   * A page that has nothing saved under its address starts from what its bare path has. Older
   * releases saved everything there. So does a page whose link has gained an unknown parameter.
   * @param {Store} store
   */
  #inherit(store) {
    const { address } = this.#context;
    if (!address || !store.servesManyPages || store.peek?.(this.#key(store))) return;
    const found = this.#validate(store.peek?.(this.#key(store, "")));
    if (!found || (found.home && address.includes("#"))) return;
    this.#saved = { ...found, home: undefined };
    this.#show(undefined);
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
    for (const name of ["code", "seed", "place", "passed", "beaten", "crosses"])
      if (!isText(found[name])) delete saved[name];
    if (!found.answers || !Object.values(found.answers).every(isText)) delete saved.answers;
    if (!isText(found.tries) || /[^01]/.test(found.tries)) delete saved.tries;
    for (const name of ["attempt", "round"]) if (!Number.isInteger(found[name])) delete saved[name];
    for (const name of ["otherCode", "earlierCode", "earlierRounds"])
      if (!Array.isArray(found[name]) || !found[name].every(isText)) delete saved[name];
    return saved;
  }

  /** @param {unknown} stored @param {Store} store */
  #onLoad(stored, store) {
    const found = this.#validate(stored);
    if (!found) return this.#context.refresh();
    if (this.#saves) {
      // The host replied after the learner began. Keep the new progress, and the higher score.
      const current = this.#saved;
      const kept = found.version > VERSION ? found : withVersionsOf(current, found);
      this.#saved = { ...kept, ...higher(current, found) };
      return this.#persist("progress");
    }
    if (store.watch) this.#base = found;
    const replaced = this.#saved;
    this.#saved = found.version > VERSION ? found : withVersionsOf(found, replaced);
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
      s.answers,
      s.code,
      s.otherCode,
      s.earlierCode,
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

  /** Call this before the `save` that goes with it. @param {Report} report */
  report(report) {
    for (const store of this.#context.stores) store.report?.(report);
  }

  /** Put other code in place of the learner's, which is kept however little it differs. @param {string} code */
  replaceCode(code) {
    this.save({
      code,
      earlierCode: bounded([this.#saved.code, ...this.earlierCode], { ...this.#saved, code }),
    });
  }

  /** Code that this takes away is kept, unless it is only an edit. @param {Partial<SavedProgress>} changes @param {Score} [result] */
  save(changes, result) {
    const { codeLeftOut, ...before } = this.#saved;
    const progress = { ...changes, ...versionsAfter(before, changes) };
    if (this.#context.isRouterHome) progress.home = true;
    const earned = higher(before, { best: result?.score ?? 0, done: !!result?.complete });
    this.#saved = {
      ...(this.#isNewerFormat ? this.#saved : { ...before, ...progress }),
      ...earned,
    };
    this.#persist(
      result ? "score" : "code" in progress || "place" in progress ? "typing" : "progress",
    );
    if (result) this.#context.announce(result);
  }

  /** @param {SaveReason} reason */
  async #persist(reason) {
    const { stores } = this.#context;
    // A frozen tab misses change events, so check the stores before writing.
    for (const store of stores) this.#mergeStored(store.peek?.(this.#key(store)));
    const [saveId, saved] = [++this.#saves, this.#saved];
    this.#base = saved;
    const saves = stores.map((store) => store.save(this.#key(store), saved, reason));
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
