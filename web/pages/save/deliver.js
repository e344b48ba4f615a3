import { say } from "../../generated/words/save.js";
import { Failure, InputError } from "../../runtime/errors.js";

/** @import { Task } from "./panel.js" */

/** @param {Blob} blob @param {string} name */
function download(blob, name) {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * Makes a file and downloads it, or else says in the task's panel why not.
 * @param {Task} task @param {() => Promise<{name: string, make(): Promise<Blob | null>}>} prepare
 */
export async function deliver(task, prepare) {
  try {
    const { name, make } = await prepare();
    task.begin(name);
    const blob = await make();
    if (!blob) throw new Failure(say.failed);
    if (task.signal.aborted) return;
    download(blob, name);
    task.finish();
  } catch (error) {
    if (task.signal.aborted) return;
    const known = error instanceof Failure || error instanceof InputError;
    task.fail(known ? () => error.message : say.failed);
    if (!known) reportError(error);
  }
}
