import { DEFAULTS } from "../../generated/markup.js";
import { Failure } from "../../runtime/errors.js";
import { available } from "../../runtime/files.js";
import { moduleOf } from "../../views/index.js";
import { frameOf, settingsOf } from "../attributes/attributes.js";
import { Player } from "./player.js";
import { findRun } from "./run-source.js";

/** @import { Scene } from "../../generated/scenes.js" */
/** @import { Run, Settings } from "../../runtime/types.js" */
/** @import { Exercise, ExerciseContext, Frame, NestedRun, View, ViewModule } from "../../views/types.js" */
/** @import { Visibility } from "../host-page/visibility.js" */

/**
 * @typedef {object} SessionHooks
 * @property {() => ExerciseContext} exerciseContext
 * @property {(frame: number) => void} onMove Called whenever the frame may have changed.
 * @property {() => void} onNeeded Called for each run, once the figure has been seen or asked for.
 */

/** Opens the run that the attributes ask for, with its view or its exercise. */
export class Session {
  /** The view of the run on screen. It lags behind the attribute while the next run opens. */
  viewName = DEFAULTS.view;
  /** @type {Exercise | null} */
  exercise = null;
  /** For a figure inside an exercise: what it shows, whatever its attributes. @type {NestedRun | null} */
  nested = null;
  /** For a figure in the lesson: makes its exercise. @type {ViewModule["exercise"]} */
  guide;
  /** A recording that its view has failed to draw. @type {Run | null} */
  undrawable = null;

  /** The frame to open the next run on, in place of the attribute's. @type {number | null} */
  #keptFrame = null;
  #started = false;
  #element;
  #visibility;
  #refresh;
  #hooks;

  /** @param {Element} element @param {Visibility} visibility @param {() => void} refresh @param {SessionHooks} hooks */
  constructor(element, visibility, refresh, hooks) {
    this.#element = element;
    this.#visibility = visibility;
    this.#refresh = refresh;
    this.#hooks = hooks;
    /** @type {Player} */
    this.player = new Player(
      () => {
        refresh();
        hooks.onMove(this.player.frame);
      },
      () => this.exercise?.limit ?? Number.POSITIVE_INFINITY,
    );
  }

  get viewModule() {
    return this.nested?.viewModule ?? moduleOf(this.viewName);
  }

  /** The frame on screen. @returns {Frame | null} */
  get shown() {
    const { run, scene } = this.player;
    if (!run || !scene || run === this.undrawable) return null;
    return { view: this.viewOf(scene), scene, summary: run.summary };
  }

  /** Whether it still lacks a run, for a reason other than bad input. */
  get isWaiting() {
    return this.player.opening || this.player.problem instanceof Failure;
  }

  /** @param {Scene} scene @returns {View} */
  viewOf(scene) {
    const { view, unplayable = view } = this.viewModule ?? {};
    const plays = available("wasm") || this.player.run?.hasVariants;
    return /** @type {View} */ (this.exercise?.view?.(scene) ?? (plays ? view : unplayable));
  }

  start() {
    this.#started = true;
    this.open();
  }

  /** Free the run. A later `start` returns to the same frame. */
  stop() {
    this.#started = false;
    this.#keptFrame = this.player.scene && !this.player.opening ? this.player.frame : null;
    this.player.release();
    this.exercise?.close?.();
  }

  keepFrame() {
    this.#keptFrame = this.player.frame;
  }

  forgetFrame() {
    this.#keptFrame = null;
  }

  open() {
    if (!this.#started) return;
    this.player.open(
      async (isLatest) => this.nested?.run ?? this.#find(isLatest),
      (run) => this.#prepare(run),
    );
  }

  /** Keep the exercise, and give it another run. @param {Settings} changes @param {(run: Run) => void} onOpen */
  replaceRun(changes, onOpen) {
    this.player.open(
      (isLatest) => this.#find(isLatest, changes),
      (run) => ({
        frame: this.exercise?.limit ?? 0,
        adopt: () => run && onOpen(run),
        discard() {},
      }),
    );
  }

  /** @param {() => boolean} isLatest @param {Settings} [changes] */
  #find(isLatest, changes) {
    return findRun(this.#element, {
      changes,
      needed: this.#visibility.needed,
      isLatest,
      onWait: () => this.#keepStepping(),
      onView: this.#refresh,
    });
  }

  /** A game cannot go on meanwhile, since its next run is the answer to the reader's move. */
  #keepStepping() {
    const { run } = this.player;
    const isGame = this.exercise || this.shown?.view.overlay;
    this.player.interim = !!this.shown && run?.source !== "python" && !isGame;
    this.#refresh();
  }

  /** The exercise is made first, since its saved progress decides the frame. @param {Run | null} run */
  #prepare(run) {
    const viewName = settingsOf(this.#element).view;
    const make = this.guide ?? moduleOf(viewName)?.exercise;
    const exercise = make?.(this.#hooks.exerciseContext(), run?.summary) ?? null;
    const adopt = async () => {
      this.exercise?.close?.();
      [this.viewName, this.exercise] = [viewName, exercise];
      await this.#visibility.needed;
      if (exercise !== this.exercise) return;
      exercise?.wake?.();
      this.#hooks.onNeeded();
    };
    const frame = exercise?.limit ?? this.#keptFrame ?? frameOf(this.#element);
    return { frame, adopt, discard: () => exercise?.close?.() };
  }
}
