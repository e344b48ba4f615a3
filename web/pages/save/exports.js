// Makes the files of `dropdigits export` with the same Python code, in a worker of its own so that
// it can be cancelled.

import { say } from "../../generated/words/runtime.js";
import { fromBase64, toBase64 } from "../../runtime/bytes.js";
import { Failure } from "../../runtime/errors.js";
import { siteUrl } from "../../runtime/files.js";
import { Interpreter } from "../../runtime/interpreter.js";

/** @import { Settings } from "../../runtime/types.js" */
/** @import { Task } from "./panel.js" */

/** @param {string} file @param {AbortSignal} signal */
async function fetchAsBase64(file, signal) {
  const response = await fetch(siteUrl(file), { signal }).catch(() => null);
  if (response && !response.ok)
    throw new Failure(() => say.missing({ file, status: response.status }));
  const content = await response?.blob().catch(() => null);
  if (!content) throw new Failure(() => say.unreachable({ file }));
  return [file, await toBase64(content)];
}

/**
 * @param {string} format @param {Settings} settings
 * @param {Task} task
 */
export async function buildExport(format, settings, task) {
  const python = new Interpreter("library", () => task.advance(0.6 * python.progress));
  const end = () => python.end(new Failure(say.silent));
  task.signal.addEventListener("abort", end);
  try {
    let [files, done] = [{}, 0.6];
    for (;;) {
      /** @type {{needs?: string[], base64: string}} */
      const { needs, base64 } = await python.ask({ ask: "export", format, settings, files });
      if (!needs) return new Blob([fromBase64(base64)]);
      done += (1 - done) / 3;
      task.advance(done);
      files = Object.fromEntries(
        await Promise.all(needs.map((file) => fetchAsBase64(file, task.signal))),
      );
    }
  } finally {
    end();
  }
}
