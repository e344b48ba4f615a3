// The paper's calculations, a line a frame.

import { html, nothing } from "lit/html.js";
import { say } from "../../generated/words/calculation.js";
import { joined, pick } from "../../words/format.js";
import { terms } from "../../words/values.js";
import { glossary } from "../shared/glossary.js";
import styles from "./calculation.css";
import { picture } from "./picture.js";
import { forGoal, lineAloud, valueAloud, withCodeAloud } from "./text.js";

/** @import { CalculationScene, CalculationSummary, Scene, Summary } from "../../generated/scenes.js" */
/** @import { View, ViewInput, ViewModule } from "../types.js" */

/** @param {CalculationScene} scene */
const lineOf = ({ chain }) => chain[chain.length - 1];

/** @param {CalculationScene} scene @param {Summary} summary */
function words({ reason, outcome, chain }, summary) {
  const goal = terms(summary);
  const { head = "", detail = "" } = pick(say.reasons, reason)?.(goal) ?? {};
  const why = outcome || chain.length > 1 ? detail : `${detail} ${say.noCase()}`;
  return { head: withCodeAloud(head, summary), detail: withCodeAloud(why, summary) };
}

/** @satisfies {View} */
const view = {
  picture,
  words,
  /** @param {CalculationScene} scene @param {Summary} summary */
  announced(scene, summary) {
    const [caption, { outcome }] = [words(scene, summary), scene];
    if (!outcome) return caption;
    const value = valueAloud(outcome.value, summary);
    return { ...caption, detail: say.outcome({ value, work: outcome.work }) };
  },
  /** @param {CalculationScene} scene @param {Summary} summary */
  described(scene, summary) {
    const [line, { outcome }] = [lineAloud(lineOf(scene).join(" "), terms(summary)), scene];
    if (!outcome) return { head: say.describedBare({ line }), detail: "" };
    const parts = [...outcome.variables, ...outcome.facts, ...outcome.parts.slice(0, 3)].map(
      ([text, value]) =>
        say.part({ text: lineAloud(text, terms(summary)), value: valueAloud(value, summary) }),
    );
    return say.described({
      ...outcome,
      value: valueAloud(outcome.value, summary),
      line,
      parts: joined(parts),
    });
  },
  drawsCall: true,
  /** @param {CalculationScene} scene @param {Summary} summary */
  call: ({ chain }, summary) => [forGoal(chain[0][1], summary)],
  /** @param {CalculationScene} scene @param {Summary} summary */
  equations: ({ chain }, summary) =>
    chain.map(([sign, text], i) => ({
      text: `${sign || " "} ${forGoal(text, summary)}`,
      spoken: lineAloud(`${sign} ${text}`, terms(summary)),
      live: i === chain.length - 1,
    })),
  /** @param {Scene} _ @param {CalculationSummary} summary @param {ViewInput} input */
  tools(_, { section }, input) {
    if (input.locked) return nothing;
    const choice = (/** @type {[string, () => string]} */ [number, name]) =>
      html`<button class="quiet" aria-pressed=${number === section} @click=${() => input.change({ section: number, loop: null })}>${name()}</button>`;
    return html`<p class="tools sections" role="group" aria-label=${say.choose()}>${Object.entries(say.sections).map(choice)}</p>`;
  },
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
