// §2: why greedy needs a proof, on the paper's example and on the reader's input.

import { html } from "lit/html.js";
import { say as words } from "../../generated/words/greedy.js";
import { brief, inOrder, terms } from "../../words/values.js";
import { speakable } from "../shared/speakable.js";

/** @import { GreedySummary, NonMonotonicPair, PairSearch } from "../../generated/scenes.js" */
/** @import { Wording } from "../../words/speech.js" */

const say = words.monotonicity;

/** The paper's example is in digits, whatever the reader's input is. */
const DIGITS = { kind: "digits" };

/** @param {NonMonotonicPair} pair @param {{kind: string}} summary */
function table(pair, summary) {
  /** @param {string} list @param {(list: string) => string} within */
  const cell = (list, within = String) =>
    speakable((voiced) => within(inOrder(brief(list, 14), voiced(summary))));
  /** @param {string} name @param {string} list @param {unknown} next @param {string} look */
  const row = (name, list, next, look) =>
    html`<tr class=${look}><th scope="row">${name}</th><td>${cell(list)}</td><td>${next}</td></tr>`;
  return html`<table>
    <tr><th scope="col">${cell(pair.source, (source) => say.source({ drops: pair.drops, source }))}</th>
      <th scope="col">${say.dropped()}</th><th scope="col">${say.thenBest()}</th></tr>
    ${row(say.worse(), pair.worse, cell(pair.fromWorse), "")}
    ${row(
      say.better(),
      pair.better,
      cell(pair.fromBetter, (list) => say.behind({ list })),
      "upset",
    )}
    ${row(
      say.best(),
      pair.best,
      cell(pair.fromBest, (list) => say.ahead({ list })),
      "holds",
    )}
  </table>`;
}

/** A pair's lists, fit to stand in a sentence. @param {NonMonotonicPair} pair @param {Wording} wording */
export const listsOf = (pair, wording) => ({
  source: inOrder(pair.source, wording),
  worse: inOrder(pair.worse, wording),
  better: inOrder(pair.better, wording),
  best: inOrder(pair.best, wording),
  fromWorse: inOrder(pair.fromWorse, wording),
  fromBetter: inOrder(pair.fromBetter, wording),
  fromBest: inOrder(pair.fromBest, wording),
});

/** @param {PairSearch} finding */
const found = ({ pair, depth, complete }) =>
  pair ? say.found(pair) : complete ? say.none() : say.noneYet({ depth });

/** @param {GreedySummary} summary */
export function whyProve(summary) {
  const { paper, own } = summary;
  return html`<section>
    <h2>${say.title()}</h2>
    <p>${speakable((voiced) => say.hope({ ...listsOf(paper, voiced(DIGITS)), ...terms(summary) }))}</p>
    ${table(paper, DIGITS)}
    <p>${speakable((voiced) => say.holds(listsOf(paper, voiced(DIGITS))))}</p>
    <p><b>${say.yours()}</b> ${found(own)}</p>
    ${own.pair && table(own.pair, summary)}
  </section>`;
}
