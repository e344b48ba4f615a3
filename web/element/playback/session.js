import { DEFAULTS } from "../../generated/markup.js";
import { Failure } from "../../runtime/errors.js";
import { available } from "../../runtime/files.js";
import { moduleOf } from "../../views/index.js";
import { frameOf, partsOf, SETTINGS, settingsOf } from "../attributes/attributes.js";
import { Part } from "../part.js";
import { exerciseContext } from "./exercise-context.js";
import { findRun } from "./run-source.js";

/** @import { Scene } from "../../generated/scenes.js" */
/** @import { Run, Settings } from "../../runtime/types.js" */
/** @import { Exercise, Frame, View } from "../../views/types.js" */
/** @import { Visibility } from "../host-page/visibility.js" */
/** @import { ExerciseHost } from "./exercise-context.js" */

/** @typedef {ExerciseHost & {visibility: Visibility, notes: {open?: View}, asking: {open?: View}}} Siblings */

/**
 * Opens the run that the attributes ask for, with its view or its exercise.
 * @extends {Part<Siblings>}
 */
export class Session extends Part {
  /** The view of the run on screen. It lags behind the attribute while the next run opens. */
  viewName = DEFAULTS.view;
  /** @type {Exercise | null} */
  exercise = null;
  /** A recording that its view has failed to draw. @type {Run | null} */
  undrawable = null;

  /** The frame to open the next run on, in place of the attribute's. @type {number | null} */
  #keptFrame = null;

  get viewModule() {
    return this.figure.options.nested?.viewModule ?? moduleOf(this.viewName);
  }

  /** The frame on screen. @returns {Frame | null} */
  get shown() {
    const { run, scene } = this.figure.player;
    if (!run || !scene || run === this.undrawable) return null;
    const { notes, asking } = this.figure;
    return { view: notes.open ?? asking.open ?? this.viewOf(scene), scene, summary: run.summary };
  }

  /** Whether the rule that fires in a frame is still a secret. @param {Scene} scene */
  hides(scene) {
    const { player, asking } = this.figure;
    return this.exercise?.hides?.(scene) || (scene === player.scene && !!asking.open);
  }

  /** @param {Scene} scene @returns {View} */
  viewOf(scene) {
    const { view, adapt } = this.viewModule ?? {};
    const playable = available("wasm") || !!this.figure.player.run?.hasVariants;
    const symbols = partsOf(this.figure.element).has("program");
    return /** @type {View} */ (
      this.exercise?.view?.(scene) ?? adapt?.({ playable, symbols }) ?? view
    );
  }

  /** A figure that is put back into a page returns to the same frame. @param {AbortSignal} removed */
  attached(removed) {
    const { player } = this.figure;
    this.open();
    removed.addEventListener("abort", () => {
      this.#keptFrame = player.scene && !player.opening ? player.frame : null;
      player.release();
      this.exercise?.close?.();
    });
  }

  /** @param {string} name @param {boolean} isNew */
  attributeSet(name, isNew) {
    const { element, player } = this.figure;
    const isOtherRun = isNew && (SETTINGS.includes(name) || name === "name");
    if (isOtherRun || (name === "frame" && element.hasAttribute(name))) this.#keptFrame = null;
    const lacksRun = player.opening || player.problem instanceof Failure;
    if (isOtherRun || (isNew && name === "recording" && lacksRun)) this.open();
  }

  beforeRender() {
    this.exercise?.beforeRender?.();
  }

  /** Opens the same run again, on the same frame. */
  reopen() {
    const { scene, opening } = this.figure.player;
    if (scene && !opening) this.#keptFrame = scene.frame;
    this.open();
  }

  open() {
    if (!this.figure.isAttached) return;
    this.figure.player.open(
      async (isLatest) => this.figure.options.nested?.run ?? this.#find(isLatest),
      (run) => this.#prepare(run),
    );
  }

  /** Keep the exercise, and give it another run. @param {Settings} changes @param {(run: Run) => void} onOpen */
  #replaceRun(changes, onOpen) {
    this.figure.player.open(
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
    return findRun(this.figure.element, {
      changes,
      needed: this.figure.visibility.needed,
      isLatest,
      onWait: () => this.#keepStepping(),
      onView: this.figure.refresh,
    });
  }

  /** A game cannot go on meanwhile, since its next run is the answer to the reader's move. */
  #keepStepping() {
    const { run } = this.figure.player;
    const isGame = this.exercise || this.shown?.view.overlay;
    this.figure.player.interim = !!this.shown && run?.source !== "python" && !isGame;
    this.figure.refresh();
  }

  /** The exercise is made first, since its saved progress decides the frame. @param {Run | null} run */
  #prepare(run) {
    const viewName = settingsOf(this.figure.element).view;
    const { view, exercise: make } = moduleOf(viewName) ?? {};
    const context = exerciseContext(this.figure, (...run) => this.#replaceRun(...run));
    const exercise =
      (view && this.figure.options.guide?.(view)) ?? make?.(context, run?.summary) ?? null;
    const adopt = async () => {
      this.exercise?.close?.();
      [this.viewName, this.exercise] = [viewName, exercise];
      await this.figure.visibility.needed;
      if (exercise !== this.exercise) return;
      exercise?.wake?.();
      for (const part of this.figure.parts) part.runNeeded();
    };
    const frame = exercise?.limit ?? this.#keptFrame ?? frameOf(this.figure.element);
    return { frame, adopt, discard: () => exercise?.close?.() };
  }
}
