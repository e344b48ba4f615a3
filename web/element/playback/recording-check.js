// A recording in markup may have been written by anyone, so it is only a cache. One that proves
// false is rejected, and Python computes the run in its place.

import { Failure } from "../../runtime/errors.js";
import { liveRun } from "../../runtime/live-run.js";
import { agree } from "../../runtime/recordings.js";
import { current } from "../../runtime/shared-python.js";
import { Part } from "../part.js";
import { rejectRecording } from "./run-source.js";

/** @import { Player } from "./player.js" */
/** @import { Run, Settings } from "../../runtime/types.js" */
/** @import { ViewInput } from "../../views/types.js" */
/** @import { Session } from "./session.js" */

/** @param {Run} run @param {Settings} settings */
async function isFalse(run, settings) {
  try {
    const truth = await liveRun(settings);
    return !(await agree(settings, run, truth).finally(truth.close));
  } catch (error) {
    return !(error instanceof Failure); // Python refuses the input that this claims to be a run of.
  }
}

/** @typedef {{session: Session, player: Player, input: ViewInput}} Siblings */

/**
 * @extends {Part<Siblings>}
 */
export class RecordingCheck extends Part {
  /** @type {Run | null} */
  #compared = null;

  runNeeded() {
    this.#compareWithPython();
  }

  pythonChanged() {
    this.#compareWithPython();
  }

  /** Compares the runs only if Python is running. A true recording stays, so nothing flickers. */
  async #compareWithPython() {
    const { run, opening } = this.figure.player;
    if (opening || run?.source !== "markup" || run === this.#compared || !current()?.live) return;
    this.#compared = run;
    if (await isFalse(run, this.figure.input.settings)) this.#reject(run);
  }

  /**
   * A recording may fit its schema and still make its view throw.
   * @template Drawn @param {() => Drawn} draw
   */
  guard(draw) {
    try {
      return draw();
    } catch (error) {
      const { run, opening } = this.figure.player;
      if (run?.source !== "markup") throw error;
      if (!opening) this.#reject(run);
      this.figure.session.undrawable = run;
      this.figure.refresh();
    }
  }

  /** @param {Run} run */
  async #reject(run) {
    rejectRecording(await run.recording());
    if (run === this.figure.player.run) this.figure.session.reopen();
  }
}
