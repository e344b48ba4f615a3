// The lines of a section, which are the same on every input, with their laws.

import { STEPS } from "../../generated/derivations.js";
import { say } from "../../generated/words/calculation.js";
import { pick } from "../../words/format.js";
import { terms } from "../../words/values.js";

/** @import { CalculationSummary, Step, Summary } from "../../generated/scenes.js" */

/** @param {CalculationSummary} summary */
export const stepsOf = ({ section }) => STEPS[section];

/** The lines of a frame's chain, as far as that frame. @param {number} frame @param {CalculationSummary} summary */
export function chainTo(frame, summary) {
  const steps = stepsOf(summary).slice(0, frame + 1);
  return steps.slice(steps.findLastIndex(({ sign }) => !sign));
}

/** The law that leads to a line or, for a first line, the title of its chain. @param {Step} step @param {Summary} summary */
export const lawOf = ({ sign, reason }, summary) =>
  pick(sign ? say.laws : say.titles, reason)?.(terms(summary)) ?? "";
