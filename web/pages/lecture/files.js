// What the lecture loads only on demand: a plan for other examples, and its two files.

import { DEFAULTS } from "../../generated/markup.js";
import { say } from "../../generated/words/lecture.js";
import { recordedRun } from "../../runtime/recordings.js";
import * as shared from "../../runtime/shared-python.js";
import { fetchView, moduleOf } from "../../views/index.js";
import { addStyles } from "../page-styles.js";
import { publish } from "../publish.js";
import { deliver } from "../save/deliver.js";
import { buildExport } from "../save/exports.js";
import { Task } from "../save/panel.js";
import styles from "../save/save.css";
import { writeSheets } from "../save/sheets.js";
import { lectureSlide } from "../save/slides.js";
import { placeOf, sceneTitle, whyReplaced } from "./titles.js";

/** @import { FigureHandle } from "../../element/index.js" */
/** @import { LecturePlan, LectureScene } from "../../generated/scenes.js" */
/** @import { Settings } from "../../runtime/types.js" */
/** @import { Frame } from "../../views/types.js" */
/** @import { Deck } from "./deck.js" */

addStyles(styles);

/** @param {Settings} attributes @returns {Promise<LecturePlan>} */
export function plan(attributes) {
  shared.restart(); // If Python has failed, try again.
  return publish(shared.python(), { lecture: true, attributes });
}

/** Each screen of a scene, as the clicker brings them. @param {LectureScene} scene @param {Deck} deck @returns {Promise<Frame[]>} */
async function screensOf(scene, deck) {
  const { recording, ...attributes } = deck.attributesOf(scene);
  const run = await recordedRun(recording, "own", { ...DEFAULTS, ...attributes }, () =>
    fetchView(attributes.view),
  );
  const view = moduleOf(attributes.view)?.view;
  if (!run || !view) return [];
  const { summary } = run;
  const scenes = await Promise.all(Array.from({ length: summary.count }, (_, i) => run.scene(i)));
  const note = view.notes?.(summary)[scene.note];
  if (note) return [{ view: note, scene: scenes[summary.count - 1], summary }];
  const question = "ask" in attributes ? view.question : undefined;
  return scenes.flatMap((scene) =>
    (question && scene.rule !== "done" ? [question, view] : [view]).map((view) => ({
      view,
      scene,
      summary,
    })),
  );
}

/** @param {Deck} deck @param {Task} task */
async function toPdf(deck, task) {
  const sheets = deck.shown.map(async (scene) => {
    const parts = [placeOf(scene, deck), sceneTitle(scene), whyReplaced(scene)];
    const place = parts.filter(Boolean).join(" · ");
    return (await screensOf(scene, deck)).map((frame) => () => lectureSlide(frame, place));
  });
  return writeSheets("pdf", (await Promise.all(sheets)).flat(), { title: say.title(), task });
}

/** @param {"recorded" | "pdf"} format @param {Deck} deck @param {FigureHandle} figure */
export function save(format, deck, figure) {
  const task = new Task(figure);
  const choices = { ...deck.choices, lang: figure.status.language };
  return deliver(task, async () =>
    format === "pdf"
      ? { name: "dropping-digits-lecture.pdf", make: () => toPdf(deck, task) }
      : {
          name: "dropping-digits-lecture.html",
          make: () => buildExport("lecture recorded", choices, task),
        },
  );
}
