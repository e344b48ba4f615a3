// How each item of the Save menu is made.

import { GRADED, VIEWS } from "../../generated/views.js";
import { say as markup } from "../../generated/words/markup.js";
import { say } from "../../generated/words/save.js";
import { loadChunk } from "../../runtime/chunks.js";
import { Failure } from "../../runtime/errors.js";
import { load } from "../../runtime/files.js";
import { brief, terms } from "../../words/values.js";
import { buildExport } from "./exports.js";
import { toPng, toSvg } from "./image.js";
import { forXml } from "./offscreen.js";
import { animation, slide } from "./slides.js";
import { requireFitsPage, worksheet } from "./worksheet.js";

/** @import { FigureHandle } from "../../element/index.js" */
/** @import { Scene, Summary } from "../../generated/scenes.js" */
/** @import { Settings } from "../../runtime/types.js" */
/** @import { Frame } from "../../views/types.js" */
/** @import { Task } from "./panel.js" */
/** @import { Job, Sheet } from "./types.js" */

/**
 * What was on screen when the item was chosen.
 * @typedef {{settings: Settings, frames: Frame[], task: Task}} SaveRequest
 */

/**
 * `maxFrames` is the most frames that the file can hold. 1 means the frame on screen.
 * @typedef {object} Item
 * @property {string} suffix
 * @property {number} maxFrames
 * @property {(view: string) => string} [view]
 * @property {string} [seed] It replaces the input on screen.
 * @property {boolean} [isLesson]
 * @property {boolean} [isSite]
 * @property {(first: Scene, summary: Summary) => void} [check]
 * @property {(request: SaveRequest) => Promise<Blob | null>} make
 */

/** Uses a message, because browsers throttle timers in a background tab. */
const yieldToEventLoop = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

/** @param {SaveRequest} request */
const titleOf = ({ settings, frames }) =>
  say.title({ input: brief(settings.digits.trim()), k: frames[0].summary.k });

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
 * @param {SaveRequest} request
 * @returns {Promise<Blob>}
 */
async function writeSheets(format, sheets, request) {
  const { task } = request;
  /** @type {Job} */
  const job = {
    title: forXml(titleOf(request)),
    language: request.settings.lang ?? "en",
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

/** @param {"pptx" | "pdf"} format @returns {Item} */
const deck = (format) => ({
  suffix: `slides.${format}`,
  maxFrames: 200,
  make: (request) =>
    writeSheets(
      format,
      request.frames.map((frame) => () => slide(frame, format === "pdf")),
      request,
    ),
});

/** @param {"svg" | "png"} format @param {number} maxFrames @returns {Item} */
const image = (format, maxFrames) => ({
  suffix: `${maxFrames > 1 ? "strip" : "picture"}.${format}`,
  maxFrames,
  async make(request) {
    const image = toSvg(request.frames, titleOf(request));
    return format === "svg" ? new Blob([image.source], { type: "image/svg+xml" }) : toPng(image);
  },
});

/** @param {string} format @param {string} suffix @returns {Item} */
const file = (format, suffix) => ({
  suffix,
  maxFrames: 0,
  make: ({ settings, task }) => buildExport(format, settings, task),
});

/** @param {FigureHandle} figure @param {Task} task */
async function askPicture({ status }, task) {
  const { question, frame, all } = say.picture;
  const formats = { svg: () => "SVG", png: () => "PNG" };
  const groups = status.viewModule?.view?.still ? [formats] : [formats, { frame, all }];
  const [format, frames] = await task.choose(question, groups);
  return image(format === "svg" ? "svg" : "png", frames === "all" ? 64 : 1);
}

/** @param {FigureHandle} figure @param {Task} task @returns {Promise<Item>} */
async function askPackage({ status }, task) {
  const item = {
    ...file("scorm", "scorm.zip"),
    view: (/** @type {string} */ view) => GRADED[view],
  };
  if (!VIEWS[GRADED[status.viewName]].perLearner) return item;
  const { question, learner, same } = say.package;
  const [puzzle] = await task.choose(question, [{ learner, same }]);
  return puzzle === "same" ? item : { ...item, seed: "learner" };
}

/** @param {FigureHandle} _ @param {Task} task @returns {Promise<Item>} */
async function askLesson(_, task) {
  const { html, scorm } = say.menu.items;
  const formats = { html: () => html().head, scorm: () => scorm().head };
  const [format] = await task.choose(say.lesson, [formats]);
  const suffix = format === "html" ? "offline.html" : "scorm.zip";
  return { ...file(`lesson ${format}`, suffix), isLesson: true };
}

/**
 * An entry that is a function asks the reader which item it stands for.
 * @type {Record<string, Item | ((figure: FigureHandle, task: Task) => Promise<Item>)>}
 */
export const ITEMS = {
  pptx: deck("pptx"),
  pdf: deck("pdf"),
  gif: {
    suffix: "animation.gif",
    maxFrames: 60,
    make: (request) => writeSheets("gif", animation(request.frames), request),
  },
  worksheet: {
    suffix: "worksheet.pdf",
    check: requireFitsPage,
    maxFrames: Number.POSITIVE_INFINITY,
    make(request) {
      const [{ summary }] = request.frames;
      const separator = summary.kind === "digits" || summary.kind === "letters" ? "" : ", ";
      const puzzle = markup.puzzle({
        ...terms(summary),
        k: summary.k,
        input: request.frames[0].scene.ys.map(([, label]) => label).join(separator),
      });
      return writeSheets(
        "pdf",
        worksheet(request.frames, puzzle).map((page) => () => page),
        request,
      );
    },
  },
  picture: askPicture,
  site: { ...file("site", "site.zip"), isSite: true },
  html: file("html", "offline.html"),
  recorded: file("recorded", "recorded.html"),
  scorm: askPackage,
  lesson: askLesson,
};
