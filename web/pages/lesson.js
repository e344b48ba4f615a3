// The lesson. Its figures are in lesson.html, and the build adds their recordings and its text.

import "../drop-digits.js";
import { figureOf } from "../element/index.js";
import { combinedStore } from "../hosts/combined-store.js";
import { connect } from "../hosts/scorm.js";
import { lessonTopics } from "../hosts/topics.js";
import { localStore } from "../practice/local-storage.js";
import { isSingleFile } from "../runtime/files.js";
import { LiveRegion } from "../views/shared/live-region.js";
import { showCaveat } from "./caveat.js";
import { followScheme } from "./color-scheme.js";
import { followLanguage } from "./language-switch.js";
import { Answers } from "./lesson/answers.js";
import { Contents } from "./lesson/contents.js";
import { keepCrosses } from "./lesson/crosses.js";
import { keepPlace } from "./lesson/place.js";
import { prepareProse } from "./lesson/prose.js";
import { nameOf, Question } from "./lesson/question.js";
import { showing, withoutConclusion } from "./lesson/views.js";

/** Each part's share of the score in an LMS. */
const WEIGHTS = { lesson: 0.5, predict: 0.25, code: 0.25 };

const root = document.documentElement;
const isPackage = root.hasAttribute("data-scorm"); // See publish/export.py.
const nodes = /** @type {HTMLElement[]} */ ([...document.querySelectorAll(".question")]);
const stores = isPackage
  ? connect(lessonTopics(nodes.map(nameOf)), [], (lms) => combinedStore(lms, "lesson", WEIGHTS))
  : [localStore];
if (isPackage) document.querySelector("[view=predict]")?.setAttribute("seed", "learner");
if (isSingleFile()) document.querySelector('footer a[href^="index"]')?.parentElement?.remove();

// The lesson calls the stack xs, so its code exercise needs another name for the digits.
const forCode = { inputName: "digits", knowsStack: true };
for (const element of document.querySelectorAll("drop-digits"))
  figureOf(element).configure({ stores, plain: true, newPuzzles: true, ...forCode });
for (const element of document.querySelectorAll(
  "drop-digits:is(:not([view]), [view=spec], [view=greedy])",
))
  figureOf(element).configure({ guide: (view) => showing(withoutConclusion(view)) });

const answers = new Answers(nodes.length, stores, update);
const voice = new LiveRegion();
document.body.append(voice.node);
const questions = nodes.map((node) => new Question(node, answers, voice));
const contents = new Contents(answers, !isPackage);

function update() {
  // Each round of the lesson has exercises of its own.
  for (const exercise of document.querySelectorAll("drop-digits[name]"))
    if (exercise.getAttribute("name") !== answers.roundName)
      exercise.setAttribute("name", answers.roundName);
  for (const question of questions) question.update();
  contents.update();
  showCaveat(stores, answers.warning);
}

followScheme();
followLanguage(() => {
  prepareProse();
  update();
});
root.classList.add("gated");
answers.open().then(() => {
  keepCrosses(answers);
  keepPlace(answers, contents);
});

// Paper cannot be opened or answered, so print everything.
addEventListener("beforeprint", () => {
  const folded = [...document.querySelectorAll("main details:not([open])")];
  for (const part of folded) part.toggleAttribute("open", true);
  root.classList.remove("gated");
  const refold = () => {
    for (const part of folded) part.removeAttribute("open");
    root.classList.add("gated");
  };
  addEventListener("afterprint", refold, { once: true });
});
