// §2-3: gstep, k times.

import { html } from "lit/html.js";
import { say } from "../../generated/words/greedy.js";
import { label } from "../../words/values.js";
import { glossary } from "../shared/glossary.js";
import { equations, list } from "../shared/haskell.js";
import { introduced } from "../shared/phrases.js";
import { costChart } from "./cost-chart.js";
import styles from "./greedy.css";
import { whyProve } from "./monotonicity.js";
import { notesOf } from "./notes.js";
import { picture } from "./picture.js";
import { action, described, sentences } from "./sentences.js";

/** @import { GreedyScene, GreedySummary } from "../../generated/scenes.js" */
/** @import { Size } from "../../picture/types.js" */
/** @import { EquationRow } from "../shared/haskell.js" */
/** @import { View, ViewModule } from "../types.js" */

/** @type {EquationRow[]} */
const EQUATIONS = [
  ["solve k = gstepᵏ", say.spoken.solve, "done"],
  ["gstep = maximum · drops", say.spoken.best],
  ["gstep [x] = []", say.spoken.last, "last"],
  ["gstep (x:y:xs) =\n  if x < y then y:xs", say.spoken.foot, "foot"],
  ["  else x : gstep (y:xs)", say.spoken.walk, "walk"],
];

/** @satisfies {View} */
const told = {
  picture,
  /** @param {GreedyScene} scene @param {GreedySummary} summary */
  words: (scene, summary) => introduced(sentences(scene, summary), scene, summary),
  describesNextStep: true,
  endsWithResult: true,
  described,
  announced: sentences,
  action,
  timelineCaption: say.timeline,
  /** @param {GreedyScene} scene */
  call({ rule, xs, ys, lengths: [depth, rest] }) {
    if (rule === "done") return [`= ${list(ys, rest)}`];
    const passed = xs.slice(1, 6).map((piece) => `${label(piece)} : `);
    const prefix = (depth > 6 ? "… : " : "") + passed.reverse().join("");
    return ["", prefix, `gstep ${list([xs[0], ...ys], rest + 1)}`];
  },
  equations: (scene, summary) => equations(EQUATIONS, scene.rule, summary),
  notes: notesOf,
  /** @param {GreedySummary} summary */
  extras: (summary) => html`${whyProve(summary)}${costChart(summary)}`,
};

/** @satisfies {View} */
const question = {
  ...told,
  /** @param {GreedyScene} scene @param {GreedySummary} summary @param {Size} size */
  picture: (scene, summary, size) => picture({ ...scene, rule: "secret" }, summary, size),
  /** @param {GreedyScene} scene */
  words: ({ xs, ys }) => say.question({ x: label(xs[0]), y: label(ys[0]), rest: ys.length }),
  equations: (_, summary) => equations(EQUATIONS, null, summary),
  announced: undefined,
  action: undefined,
};

/** @type {ViewModule} */
export const viewModule = {
  view: { ...told, question },
  styles,
  glossary: glossary(say),
  savable: true,
  about: say.about,
  nextMark: say.nextMark,
};
