// Saves what is on screen.

import { DEFAULTS } from "../../generated/markup.js";
import { say } from "../../generated/words/save.js";
import { Failure } from "../../runtime/errors.js";
import { deliver } from "./deliver.js";
import { ITEMS } from "./items.js";
import { Task } from "./panel.js";

/** @import { FigureHandle } from "../../element/index.js" */
/** @import { Settings } from "../../runtime/types.js" */
/** @import { Frame } from "../../views/types.js" */
/** @import { Item, SaveRequest } from "./items.js" */

/**
 * Returns the input and the non-default settings, in the form that `dropdigits export` takes.
 * @param {FigureHandle} figure
 * @param {Item} item
 */
function settingsOf({ status: { settings, puzzle, language: lang } }, item) {
  const view = item.view?.(settings.view) ?? settings.view;
  const language = /** @type {Settings} */ (lang === "en" ? {} : { lang });
  if (item.isLesson) return language;
  if (item.isSite) {
    // A site serves every view and language, so it keeps only the example.
    const { goal, read } = settings;
    return { ...puzzle, ...(goal !== DEFAULTS.goal && { goal }), ...(read && { read }) };
  }
  if (item.seed) {
    const goal = /** @type {Settings} */ (
      settings.goal === DEFAULTS.goal ? {} : { goal: settings.goal }
    );
    return { view, seed: item.seed, ...goal, ...language };
  }
  const defaults = /** @type {Settings} */ (DEFAULTS);
  // Clear any seed left from another view, or a SCORM package would use the seed's puzzle.
  const others = Object.entries({ ...settings, seed: "" }).filter(
    ([name, value]) => value !== defaults[name],
  );
  return /** @type {Settings} */ ({
    ...Object.fromEntries(others),
    ...puzzle,
    view,
    ...language,
  });
}

/**
 * Returns a file name such as dropping-digits-zipper-6782334-k3-slides.pptx.
 * @param {SaveRequest} request
 * @param {Item} item
 * @param {boolean} hasPuzzle
 */
function fileNameOf(
  { settings: { view, digits = "", k, goal, section, lang }, frames },
  item,
  hasPuzzle,
) {
  const input = digits
    .slice(0, 200)
    .match(/-?[\p{L}\p{M}\p{N}]+(\.\d+)?/gu)
    ?.join("_")
    .match(/^.{0,24}/u)?.[0];
  const [first, last] = [frames[0]?.scene.frame, frames.at(-1)?.scene.frame];
  const isPart = frames.length > 0 && frames.length < frames[0].summary.count;
  const frameRange = isPart && (first === last ? `frame${first}` : `frames${first}to${last}`);
  const puzzle = hasPuzzle && k !== undefined ? [input, `k${Number(k) || 0}`] : [item.seed];
  const name = item.isLesson ? "lesson" : view;
  return ["dropping-digits", name, section, ...puzzle, goal, frameRange, lang, item.suffix]
    .filter(Boolean)
    .join("-");
}

/** @param {FigureHandle} figure @param {Item} item @param {Task} task @returns {Promise<Frame[]>} */
async function framesOf(figure, item, task) {
  const { run, scene, viewOf } = figure.status;
  const frame = scene?.frame ?? 0;
  if (!item.maxFrames) return [];
  if (!run) throw new Failure(say.nothing);
  const { summary } = run;
  item.check?.(await run.scene(0), summary);
  let [first, last] = item.maxFrames === 1 ? [frame, frame] : [0, summary.count - 1];
  if (last - first >= item.maxFrames)
    [first, last] = await task.range(frame, summary.count, item.maxFrames);
  if (run !== figure.status.run) throw new Failure(say.changed);
  const scenes = Array.from({ length: last - first + 1 }, (_, i) => run.scene(first + i));
  return (await Promise.all(scenes)).map((scene) => ({
    scene,
    summary,
    view: viewOf(scene),
  }));
}

/** @param {string} itemName @param {FigureHandle} figure */
export function save(itemName, figure) {
  const [entry, task] = [ITEMS[itemName], new Task(figure)];
  return deliver(task, async () => {
    const item = typeof entry === "function" ? await entry(figure, task) : entry;
    const { problem } = await figure.settled();
    if (problem && !item.isLesson) throw problem;
    const [settings, hasPuzzle] = [settingsOf(figure, item), !!figure.status.run];
    const request = { settings, frames: await framesOf(figure, item, task), task };
    return { name: fileNameOf(request, item, hasPuzzle), make: () => item.make(request) };
  });
}
