// §1: exhaustive search, a level a frame.

import { html, nothing } from "lit/html.js";
import { say as names } from "../../generated/words/picture.js";
import { say } from "../../generated/words/spec.js";
import { span } from "../../picture/draw.js";
import { bars, overview, placeRow } from "../../picture/row.js";
import { line, path, text } from "../../picture/shapes.js";
import { brief } from "../../words/values.js";
import { glossary } from "../shared/glossary.js";
import { equations, list } from "../shared/haskell.js";
import { introduced } from "../shared/phrases.js";
import { link } from "../shared/widgets.js";
import { fan } from "./fan.js";
import { amount, described, gloss, levelName, sentences } from "./sentences.js";
import styles from "./spec.css";

/** @import { RowScene, Scene, SpecScene, SpecSummary, Summary } from "../../generated/scenes.js" */
/** @import { Size } from "../../picture/types.js" */
/** @import { EquationRow } from "../shared/haskell.js" */
/** @import { View, ViewInput, ViewModule } from "../types.js" */

/** The number of candidates at each level so far. @param {SpecScene} scene @param {number} room */
function counts({ counts }, room, /** @type {number} */ left) {
  const [level, count] = counts[counts.length - 1];
  const pitch = Math.max(100, span(say.level({ level })) * 7.4, amount(count).length * 10 + 32);
  const shown = counts.slice(-Math.max(1, Math.floor(room / pitch)));
  return shown.flatMap(([level, count], i) => {
    const x = left + (i + 0.5) * pitch - 12;
    const now = i === shown.length - 1;
    return [
      text(`level ${level}`, level ? say.level({ level }) : say.start(), x, 20, "", 12.5),
      text(`count ${level}`, amount(count), x, 40, now ? "ink bold" : "", 16),
      ...(now
        ? []
        : [path(`then ${level}`, "M0 0h10m-4-4l4 4-4 4", x + pitch / 2 - 5, 34, "waiting")]),
    ];
  });
}

/** @param {SpecScene} scene @param {Summary} summary @param {Size} size */
function level(scene, summary, { width, height }, /** @type {number} */ pad) {
  const room = { x: pad, y: 60, width: width - 2 * pad, height: height - 84 };
  const { shapes, drawn } = fan(scene, summary, room);
  const [, total] = scene.counts[scene.counts.length - 1];
  const share = total.exact === `${drawn}` ? "" : say.showing({ drawn, total: amount(total) });
  return [...shapes, text("part", share, width - pad, height - 9, "end", 12.5)];
}

/** @param {SpecScene} scene @param {Summary} summary @param {Size} size */
function winner(scene, summary, { width, height }, /** @type {number} */ pad) {
  /** @type {RowScene} */
  const asRow = { ...scene, lengths: [0, summary.n - summary.k], dropped: [], relation: null };
  const row = placeRow(asRow, summary, {
    left: pad,
    right: width - pad,
    top: 100,
    base: height - 70,
  });
  return [
    text("winner", names.result({ length: row.rest }), width / 2, 84, "result bold", 15),
    ...bars(row, () => "result"),
    ...overview(row, row.base + 42),
  ];
}

/** @type {EquationRow[]} */
const EQUATIONS = [
  ["solve k = maximum · stepᵏ · wrap", say.spoken.solve, "maximum", "done"],
  ["wrap x = [x]", say.spoken.wrap, "wrap"],
  ["step = concat · map drops", say.spoken.step, "step"],
  ["drops [x]    = [[]]\ndrops (x:xs) = xs : map (x:) (drops xs)", say.spoken.drops],
];

/** @satisfies {View} */
const view = {
  /** @param {SpecScene} scene @param {Summary} summary @param {Size} size */
  picture(scene, summary, size) {
    const pad = size.width < 480 ? 10 : 22;
    return [
      text("counted", say.counted(), pad, 39, "start", 12.5),
      ...counts(scene, size.width - 2 * pad - 60, pad + 84),
      line("divider", pad, 52, size.width - 2 * pad, 0, "faint"),
      ...(scene.rule === "done" ? winner : level)(scene, summary, size, pad),
    ];
  },
  /** @param {SpecScene} scene @param {SpecSummary} summary */
  words: (scene, summary) => introduced(sentences(scene, summary), scene, summary),
  described,
  gloss,
  /** @param {SpecScene} scene @param {Summary} summary */
  call({ rule, level, ys }, { n, k, smallest }) {
    if (rule === "done") return [`= ${list(ys, n - k)}`];
    const input = list(ys, n);
    if (rule === "wrap") return ["wrap ", input];
    const best = rule === "maximum" ? `${smallest ? "minimum" : "maximum"} (` : "";
    return [`${best}${levelName(level)} [`, input, best ? "])" : "]"];
  },
  equations: (scene, summary) => equations(EQUATIONS, scene.rule, summary),
  /** @param {Scene} _ @param {SpecSummary} summary @param {ViewInput} input */
  tools(_, { total, offer }, input) {
    if (input.locked || (total.exact && +total.exact <= 12)) return nothing;
    const name = say.offer({ digits: brief(offer.digits), k: offer.k });
    return html`<p class="tools">${say.tooMany()}${link(name, () => input.setPuzzle(offer))}</p>`;
  },
};

/** @type {ViewModule} */
export const viewModule = {
  view,
  styles,
  glossary: glossary(say),
  savable: true,
  about: say.about,
};
