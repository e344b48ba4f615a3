// A run that Python computes on demand.

import { python } from "./shared-python.js";

/** @import { Run, Settings } from "./types.js" */

let runsOpened = 0;

/** @param {Settings} settings @returns {Promise<Run>} */
export async function liveRun(settings) {
  const interpreter = python();
  const run = ++runsOpened;
  /** @type {Promise<string | null> | undefined} */
  let recording;
  const record = async () => (await interpreter.ask({ ask: "record", run, settings })).recording;
  const summary = await interpreter.ask({ ask: "open", run, settings });
  return {
    summary,
    timeline: (await interpreter.ask({ ask: "timeline", run })).points,
    history: (position) => interpreter.ask({ ask: "history", run, position }),
    source: "python",
    scene: (frame) => interpreter.ask({ ask: "scene", run, frame }),
    recording() {
      recording ??= record().catch(() => null);
      return recording;
    },
    close: () => void interpreter.ask({ ask: "close", run }).catch(() => {}),
  };
}
