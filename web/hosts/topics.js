// The topics of the teacher's summary. Attempts in an LMS rely on their order, so add only at the end.

import { STEP_KINDS } from "../views/predict/step-kinds.js";

/** @import { Topic } from "./scorm-summary.js" */

/** @type {Record<string, Topic[]>} */
export const TOPICS_OF_VIEW = {
  predict: STEP_KINDS.map((name) => ({ name, label: name, part: "predict" })),
  code: [{ name: "code", label: "code", part: "code" }],
};

/** @param {string[]} questions Their names. @returns {Topic[]} */
export const lessonTopics = (questions) => [
  ...questions.map((name, i) => ({
    name: `lesson-${name}`,
    label: `question ${i + 1} (${name})`,
    part: name,
  })),
  ...TOPICS_OF_VIEW.predict,
  ...TOPICS_OF_VIEW.code,
];
