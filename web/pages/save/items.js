// How each item of the Save menu is made.

import { GRADED } from "../../generated/views.js";
import { say as markup } from "../../generated/words/markup.js";
import { say } from "../../generated/words/save.js";
import { loadChunk } from "../../runtime/chunks.js";
import { Failure } from "../../runtime/errors.js";
import { load } from "../../runtime/files.js";
import { brief, terms } from "../../words/values.js";
import { exported } from "./exports.js";
import { toPng, toSvg } from "./image.js";
import { forXml } from "./offscreen.js";
import { animation, slide } from "./slides.js";
import { requireRoom, worksheet } from "./worksheet.js";

/** @import { Scene, Summary } from "../../generated/scenes.js" */
/** @import { Settings } from "../../runtime/types.js" */
/** @import { Frame } from "../../views/types.js" */
/** @import { Task } from "./panel.js" */
/** @import { Job, Sheet } from "./types.js" */

/** What was on screen when the item was chosen. @typedef {{settings: Settings, frames: Frame[], task: Task}} Order */

/**
 * `most` is how many frames it holds, where 1 is the one on screen.
 * @typedef {{ending: string, most: number, view?(view: string): string, check?(first: Scene, summary: Summary): void, make(order: Order): Promise<Blob | null>}} Item
 */

/** A timer would be held back in a tab that is out of sight. */
const breathe = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

/** @param {Order} order */
const titleOf = ({ settings, frames }) =>
  say.title({ input: brief(settings.digits.trim()), k: frames[0].summary.k });

/** Without the control characters that a file cannot hold. @param {Sheet} sheet @returns {Sheet} */
const writable = ({ primitives, described = "", notes = "", ...sheet }) => ({
  ...sheet,
  described: forXml(described),
  notes: forXml(notes),
  primitives: primitives.map((primitive) =>
    primitive.kind === "text"
      ? { ...primitive, text: forXml(primitive.text).replace(/\s/g, " ") }
      : primitive,
  ),
});

/** @param {"pptx" | "pdf" | "gif"} format @param {(() => Sheet)[]} sheets @param {Order} order @returns {Promise<Blob>} */
async function written(format, sheets, order) {
  const { task } = order;
  /** @type {Job} */
  const job = {
    title: forXml(titleOf(order)),
    language: order.settings.lang ?? "en",
    load,
    unwritable: (text) =>
      new Failure(() => (format === "pdf" ? say.noLetters : say.noFont)({ text: brief(text) })),
    async *sheets() {
      for (const [i, sheet] of sheets.entries()) {
        await breathe();
        task.signal.throwIfAborted();
        task.advance((i + 1) / (sheets.length + 1));
        yield writable(sheet());
      }
    },
  };
  return (await loadChunk(`${format}.js`)).write(job);
}

/** @param {"pptx" | "pdf"} format @returns {Item} */
const deck = (format) => ({
  ending: `slides.${format}`,
  most: 200,
  make: (order) =>
    written(
      format,
      order.frames.map((frame) => () => slide(frame, format === "pdf")),
      order,
    ),
});

/** @param {"svg" | "png"} format @param {number} most @returns {Item} */
const image = (format, most) => ({
  ending: `${most > 1 ? "strip" : "picture"}.${format}`,
  most,
  async make(order) {
    const image = toSvg(order.frames, titleOf(order));
    return format === "svg" ? new Blob([image.source], { type: "image/svg+xml" }) : toPng(image);
  },
});

/** @param {string} format @param {string} ending @returns {Item} */
const file = (format, ending) => ({
  ending,
  most: 0,
  make: ({ settings, task }) => exported(format, settings, task),
});

/** @type {Record<string, Item>} */
export const ITEMS = {
  pptx: deck("pptx"),
  pdf: deck("pdf"),
  gif: {
    ending: "animation.gif",
    most: 60,
    make: (order) => written("gif", animation(order.frames), order),
  },
  worksheet: {
    ending: "worksheet.pdf",
    check: requireRoom,
    most: Number.POSITIVE_INFINITY,
    make(order) {
      const [{ summary }] = order.frames;
      const input = summary.kind === "digits" || summary.kind === "letters" ? "" : ", ";
      const puzzle = markup.puzzle({
        ...terms(summary),
        k: summary.k,
        input: order.frames[0].scene.ys.map(([, label]) => label).join(input),
      });
      return written(
        "pdf",
        worksheet(order.frames, puzzle).map((page) => () => page),
        order,
      );
    },
  },
  svg: image("svg", 1),
  png: image("png", 1),
  svgStrip: image("svg", 64),
  pngStrip: image("png", 64),
  html: file("html", "offline.html"),
  recorded: file("recorded", "recorded.html"),
  scorm: { ...file("scorm", "scorm.zip"), view: (view) => GRADED[view] },
};
