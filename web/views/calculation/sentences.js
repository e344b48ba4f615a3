import { say } from "../../generated/words/calculation.js";
import { pick } from "../../words/format.js";
import { brief, inOrder, terms } from "../../words/values.js";
import { listed } from "../shared/phrases.js";
import { lawOf, stepsOf } from "./steps.js";
import { lineAloud, withCodeAloud } from "./text.js";

/** @import { CalculationScene, CalculationSummary } from "../../generated/scenes.js" */
/** @import { Caption } from "../../words/format.js" */
/** @import { Wording } from "../../words/speech.js" */

/** @param {CalculationScene} scene */
export const sourceOf = ({ diagram }) => say.source[diagram?.source ?? "whole"]();

/** The result of running the line. @param {CalculationScene} scene @param {CalculationSummary & Wording} summary @param {number} most Characters of its value. */
export function checked({ frame, value, holds, diagram }, summary, most = 32) {
  if (!holds) return say.check.fails();
  if (!value) return say.check.true();
  const wording = diagram?.source === "example" ? { ...summary, kind: "digits" } : summary;
  const isEmpty = value === "[]" && summary.spoken;
  const shown = isEmpty ? say.aloud.empty() : inOrder(brief(value, most), wording);
  return say.check[stepsOf(summary)[frame].sign ? "same" : "value"]({ value: shown });
}

/** @param {CalculationScene} scene @param {CalculationSummary} summary @returns {Caption} */
export function sentences({ frame, diagram }, summary) {
  const { reason, sign } = stepsOf(summary)[frame];
  const { head = "", detail = "" } = pick(say.reasons, reason)?.(terms(summary)) ?? {};
  const why = diagram?.source === "example" && !sign ? `${detail} ${say.borrowed()}` : detail;
  return { head: withCodeAloud(head, summary), detail: withCodeAloud(why, summary) };
}

/** @param {number} frame @param {CalculationSummary} summary */
function lawAloud(frame, summary) {
  const step = stepsOf(summary)[frame];
  return step.sign ? say.byLaw({ law: lineAloud(lawOf(step, summary), terms(summary)) }) : "";
}

/** @param {CalculationScene} scene @param {CalculationSummary} summary @returns {Caption} */
export function announced(scene, summary) {
  const { head, detail } = sentences(scene, summary);
  return { head, detail: `${lawAloud(scene.frame, summary)} ${detail}`.trim() };
}

/** @param {CalculationScene} scene @param {CalculationSummary} summary @returns {Caption} */
export function described(scene, summary) {
  const [{ frame, diagram }, goal] = [scene, terms(summary)];
  const { sign, text } = stepsOf(summary)[frame];
  const line = lineAloud(`${sign} ${text}`, goal);
  const { head, detail } = say.described({
    line,
    source: sourceOf(scene),
    check: checked(scene, summary),
  });
  const named = diagram ? [...diagram.parts, ...diagram.compared, ...diagram.zipper] : [];
  const values = named
    .filter(({ name }) => name !== "[]")
    .map(({ name, bars }) => {
      const pieces = bars.flatMap((i) => (diagram ? [diagram.bars[i]] : []));
      return say.term({ name: lineAloud(name, goal), value: listed(pieces, summary) });
    });
  return {
    head: `${head} ${lawAloud(frame, summary)}`.trim(),
    detail: [...new Set(values), scene.holds === null ? "" : detail].join(" "),
  };
}
