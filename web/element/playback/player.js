import { Failure, InputError } from "../../runtime/errors.js";
import { Part } from "../part.js";

/** @import { Scene } from "../../generated/scenes.js" */
/** @import { Run } from "../../runtime/types.js" */
/** @import { Exercise } from "../../views/types.js" */

/** @typedef {{session: {exercise: Exercise | null}}} Siblings */

/**
 * Holds the open run and its current frame.
 *
 * `open` and `move` share one queue, so no key press is lost, and each move starts where the
 * previous one ended. A new `open` discards the queue, including any pending reply.
 * @extends {Part<Siblings>}
 */
export class Player extends Part {
  /** @type {Run | null} */
  run = null;
  /** @type {Scene | null} */
  scene = null;
  /** @type {InputError | Failure | null} */
  problem = null;
  opening = false;
  /** Whether the reader can still step the last run, while the next waits for Python's download. */
  interim = false;

  /** @type {Promise<void>} */
  #queue = Promise.resolve();
  #abandon = () => {};
  #generation = 0;

  get frame() {
    return this.scene?.frame ?? 0;
  }

  /** The last frame that can be reached. */
  get last() {
    return Math.min(
      (this.run?.summary.count ?? 1) - 1,
      this.figure.session.exercise?.limit ?? Number.POSITIVE_INFINITY,
    );
  }

  /**
   * @param {(isLatest: () => boolean) => Promise<Run | null>} find
   * @param {(run: Run | null) => {frame: number, adopt(): void, discard(): void}} begin Returns the
   *   first frame to show, and two callbacks: `adopt` runs when the run replaces the one on screen,
   *   and `discard` if a later `open` supersedes it.
   */
  open(find, begin) {
    const generation = ++this.#generation;
    const isLatest = () => generation === this.#generation;
    const opened = this.#attempt(isLatest, async () => {
      await null; // Attributes that are set together open one run.
      const run = isLatest() ? await find(isLatest) : null;
      if (!isLatest()) return run?.close();
      const { frame, adopt, discard } = begin(run);
      const scene = run && (await run.scene(Math.max(0, Math.min(frame, run.summary.count - 1))));
      if (!isLatest()) {
        discard();
        return run?.close();
      }
      adopt();
      this.#settle(run, scene, null);
    });
    this.#abandon();
    this.#queue = new Promise((resolve) => {
      this.#abandon = resolve;
      opened.then(resolve);
    });
    this.opening = true;
    if (this.problem instanceof Failure) this.problem = null; // This is the retry.
    this.#changed();
  }

  /** @param {(scene: Scene) => number} target Maps the then-current scene to the frame to go to. */
  move(target) {
    const generation = this.#generation;
    this.#queue = this.#queue.then(() => this.#show(target, generation));
    return this.#queue;
  }

  /** The reader's own move, which is about the run that they can see. @param {(scene: Scene) => number} target */
  step(target) {
    return this.interim ? this.#show(target, this.#generation) : this.move(target);
  }

  /** @param {(scene: Scene) => number} target @param {number} generation */
  #show(target, generation) {
    const isLatest = () => generation === this.#generation;
    return this.#attempt(isLatest, async () => {
      const { run } = this;
      if (!isLatest() || !run || !this.scene) return;
      const frame = Math.max(0, Math.min(Math.trunc(target(this.scene)) || 0, this.last));
      if (frame === this.frame) return;
      const scene = await run.scene(frame);
      if (!isLatest() || run !== this.run) return;
      [this.scene, this.problem] = [scene, null];
      this.#changed();
    });
  }

  /** Resolves when nothing is left in the queue. */
  async settled() {
    for (let seen; seen !== this.#queue; await seen) seen = this.#queue;
  }

  /** Frees the run in Python. Its last picture stays on screen. */
  release() {
    this.#generation++;
    this.#abandon();
    this.run?.close();
  }

  #changed() {
    this.figure.refresh();
    for (const part of this.figure.parts) part.playerChanged();
  }

  /** @param {() => boolean} isLatest @param {() => Promise<void>} task */
  async #attempt(isLatest, task) {
    try {
      await task();
    } catch (error) {
      if (!isLatest()) return;
      const known = error instanceof InputError || error instanceof Failure;
      const problem = known ? error : new Failure(() => String(error));
      if (this.opening) return this.#settle(null, null, problem);
      this.problem = problem; // The frame on screen is still valid, and a retry returns to it.
      this.#changed();
    }
  }

  /**
   * @param {Run | null} run
   * @param {Scene | null} scene
   * @param {InputError | Failure | null} problem
   */
  #settle(run, scene, problem) {
    this.run?.close();
    Object.assign(this, { run, scene, problem, opening: false, interim: false });
    this.#changed();
  }
}
