// Makes the files of `dropdigits export`, in a worker of its own so that it can be cancelled.

import { say } from "../../generated/words/runtime.js";
import { fromBase64 } from "../../runtime/bytes.js";
import { Failure } from "../../runtime/errors.js";
import { Interpreter } from "../../runtime/interpreter.js";
import { publish } from "../publish.js";

/** @import { Settings } from "../../runtime/types.js" */
/** @import { Task } from "./panel.js" */

/** @param {string} format @param {Settings} attributes @param {Task} task */
export async function buildExport(format, attributes, task) {
  let done = 0.4; // The share of the progress bar that is for downloading Python.
  const python = new Interpreter("stdlib", () => task.advance(done * python.progress));
  const end = () => python.end(new Failure(say.silent));
  const onRound = () => {
    done += (1 - done) / 3;
    task.advance(done);
  };
  task.signal.addEventListener("abort", end);
  try {
    const reply = await publish(python, { format, attributes }, { signal: task.signal, onRound });
    return new Blob([fromBase64(reply.base64)]);
  } finally {
    end();
  }
}
