// Hands sheets to a file format, one at a time, so that the page stays responsive.

import { say } from "../../generated/words/save.js";
import { loadChunk } from "../../runtime/chunks.js";
import { Failure } from "../../runtime/errors.js";
import { load } from "../../runtime/files.js";
import { language } from "../../words/format.js";
import { brief } from "../../words/values.js";
import { forXml } from "./offscreen.js";

/** @import { Task } from "./panel.js" */
/** @import { Job, Sheet } from "./types.js" */

/** Uses a message, because browsers throttle timers in a background tab. */
const yieldToEventLoop = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

/**
 * Replaces the control characters that a file cannot hold.
 * @param {Sheet} sheet
 * @returns {Sheet}
 */
const sanitize = ({ primitives, described = "", notes = "", ...sheet }) => ({
  ...sheet,
  described: forXml(described),
  notes: forXml(notes),
  primitives: primitives.map((primitive) =>
    primitive.kind === "text"
      ? { ...primitive, text: forXml(primitive.text).replace(/\s/g, " ") }
      : primitive,
  ),
});

/**
 * @param {"pptx" | "pdf" | "gif"} format
 * @param {(() => Sheet)[]} sheets
 * @param {{title: string, task: Task}} request
 * @returns {Promise<Blob>}
 */
export async function writeSheets(format, sheets, { title, task }) {
  /** @type {Job} */
  const job = {
    title: forXml(title),
    language: language(),
    load,
    unwritable: (text) =>
      new Failure(() => (format === "pdf" ? say.noLetters : say.noFont)({ text: brief(text) })),
    async *sheets() {
      for (const [i, sheet] of sheets.entries()) {
        await yieldToEventLoop();
        task.signal.throwIfAborted();
        task.advance((i + 1) / (sheets.length + 1));
        yield sanitize(sheet());
      }
    },
  };
  return (await loadChunk(format)).write(job);
}
