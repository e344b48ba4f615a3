// §2-3: gstep, k times. Beneath the row, each round leaves the track of its walk.

import { guard } from "lit/directives/guard.js";
import { html } from "lit/html.js";
import { say } from "../../generated/words/greedy.js";
import { say as names } from "../../generated/words/picture.js";
import { clip } from "../../picture/draw.js";
import { bars, cursor, hillside, level, overview, placeRow, pointer } from "../../picture/row.js";
import { box, clamp, line, text } from "../../picture/shapes.js";
import { terms } from "../../words/values.js";
import { glossary } from "../shared/glossary.js";
import { equations, list } from "../shared/haskell.js";
import { introduced } from "../shared/phrases.js";
import { costChart } from "./cost-chart.js";
import styles from "./greedy.css";
import { whyProve } from "./monotonicity.js";
import { rounds } from "./rounds.js";
import { described, gloss, sentences } from "./sentences.js";

/** @import { GreedyScene, GreedySummary } from "../../generated/scenes.js" */
/** @import { Size } from "../../picture/types.js" */
/** @import { EquationRow } from "../shared/haskell.js" */
/** @import { View, ViewModule } from "../types.js" */

/** @param {GreedyScene} scene @param {GreedySummary} summary @param {Size} size */
function picture(scene, summary, { width, height }) {
  const pad = width < 480 ? 10 : 22;
  const roomy = width >= 480;
  // The rounds are the point here, so they get up to half of the height.
  const most = clamp(summary.k, 1, height < 340 ? 4 : 6);
  const step = Math.min(36, (height * 0.52 - 34) / most);
  const divider = height - most * step - 36;
  const area = { left: pad + (roomy ? 60 : 20), right: width - pad, top: 38 };
  // The result stays where the walks were, so it is laid out as any other frame.
  const resting = { ...scene, rule: "walk" };
  const { windowed } = placeRow(resting, summary, { ...area, base: divider });
  const row = placeRow(resting, summary, { ...area, base: divider - (windowed ? 66 : 38) });
  const done = scene.rule === "done";
  const found = scene.rule === "foot" || scene.rule === "last";
  const tone = found ? "pop" : "stacked";
  const look = (/** @type {number} */ place) => {
    if (place >= row.depth) return done ? "result" : "waiting";
    return place === row.depth - 1 ? tone : "stacked";
  };
  const waste = [
    text(
      "repeats",
      say.wasted(scene),
      width - pad - 24,
      divider + 20,
      "end drop bold",
      roomy ? 14 : 12,
    ),
    box("legend", width - pad - 18, divider + 8, 18, 14, "drop"),
  ];
  return [
    line("divider", pad, divider, width - 2 * pad, 0, "faint"),
    text("tally", say.tally(scene), pad, divider + 20, "start ink bold", roomy ? 14 : 12),
    ...(scene.repeats ? waste : []),
    ...overview(row, row.base + 40),
    ...(done ? [] : cursor(row, scene.relation, tone)),
    ...hillside(row, summary),
    ...bars(row, look),
    ...rounds(scene, row, { top: divider + 30, step, most, left: pad, roomy }),
    ...(scene.relation ? level(row, tone) : []),
    ...(found ? pointer(row, row.depth - 1, names.foot(terms(summary))) : []),
  ];
}

/** @type {EquationRow[]} */
const EQUATIONS = [
  ["solve k = gstepᵏ", say.spoken.solve, "done"],
  ["gstep = maximum · drops", say.spoken.best],
  ["gstep [x] = []", say.spoken.last, "last"],
  ["gstep (x:y:xs) =\n  if x < y then y:xs", say.spoken.foot, "foot"],
  ["  else x : gstep (y:xs)", say.spoken.walk, "walk"],
];

/** @satisfies {View} */
const view = {
  picture,
  /** @param {GreedyScene} scene @param {GreedySummary} summary */
  words: (scene, summary) => introduced(sentences(scene, summary), scene, summary),
  describesNextStep: true,
  described,
  gloss,
  /** @param {GreedyScene} scene */
  call({ rule, xs, ys, lengths: [depth, rest] }) {
    if (rule === "done") return [`= ${list(ys, rest)}`];
    const passed = xs.slice(1, 6).map(([, label]) => `${clip(label, 1, 4)} : `);
    const prefix = (depth > 6 ? "… : " : "") + passed.reverse().join("");
    return ["", prefix, `gstep ${list([xs[0], ...ys], rest + 1)}`];
  },
  equations: (scene, summary) => equations(EQUATIONS, scene.rule, summary),
  /** @param {GreedySummary} summary */
  extras: (summary) =>
    html`${guard([summary], () => html`${whyProve(summary)}${costChart(summary)}`)}`,
};

/** @type {ViewModule} */
export const viewModule = {
  view,
  styles,
  glossary: glossary(say),
  savable: true,
  about: say.about,
  nextMark: say.nextMark,
};
