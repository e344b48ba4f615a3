// How each item of the Save menu is made.

import { GRADED, VIEWS } from "../../generated/views.js";
import { say as markup } from "../../generated/words/markup.js";
import { say } from "../../generated/words/save.js";
import { available } from "../../runtime/files.js";
import { brief, terms } from "../../words/values.js";
import { croppedSheets } from "./cropped.js";
import { buildExport } from "./exports.js";
import { toPng, toSvg } from "./image.js";
import { writeSheets } from "./sheets.js";
import { animation, slide, withNotes } from "./slides.js";
import { requireFitsPage, worksheet } from "./worksheet.js";

/** @import { FigureHandle } from "../../element/index.js" */
/** @import { Scene, Summary } from "../../generated/scenes.js" */
/** @import { Settings } from "../../runtime/types.js" */
/** @import { Frame } from "../../views/types.js" */
/** @import { Task } from "./panel.js" */
/** @import { Sheet } from "./types.js" */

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

/** @param {SaveRequest} request */
const titleOf = ({ settings, frames }) =>
  say.title({ input: brief(settings.digits.trim()), k: frames[0].summary.k });

/** @param {"pptx" | "pdf" | "gif"} format @param {(() => Sheet)[]} sheets @param {SaveRequest} request */
const write = (format, sheets, request) =>
  writeSheets(format, sheets, { title: titleOf(request), task: request.task });

/** @param {"pptx" | "pdf"} format @returns {Item} */
const deck = (format) => ({
  suffix: `slides.${format}`,
  maxFrames: 200,
  make: (request) =>
    write(
      format,
      withNotes(request.frames).map((frame) => () => slide(frame, format === "pdf")),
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
  const formats = {
    svg: () => "SVG",
    png: () => "PNG",
    ...(available("pdf") && { pdf: say.picture.pdf }),
  };
  const groups = status.viewModule?.view?.still ? [formats] : [formats, { frame, all }];
  const [format, frames] = await task.choose(question, groups);
  const maxFrames = frames === "all" ? 64 : 1;
  if (format !== "pdf") return image(format === "svg" ? "svg" : "png", maxFrames);
  return {
    suffix: "picture.pdf",
    maxFrames,
    make: (/** @type {SaveRequest} */ request) =>
      write("pdf", croppedSheets(request.frames), request),
  };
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
    make: (request) => write("gif", animation(request.frames), request),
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
      return write(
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
