// §2: why greedy needs a proof, on the paper's example and on the reader's input.

import { html } from "lit/html.js";
import { say as words } from "../../generated/words/greedy.js";
import { brief, inOrder, terms } from "../../words/values.js";
import { speakable } from "../shared/speakable.js";

/** @import { GreedySummary, NonMonotonicPair, PairSearch } from "../../generated/scenes.js" */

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

/** @param {PairSearch} finding */
const found = ({ pair, depth, complete }) =>
  pair ? say.found(pair) : complete ? say.none() : say.noneYet({ depth });

/** @param {GreedySummary} summary */
export function whyProve(summary) {
  const { paper, own } = summary;
  const lists = (/** @type {typeof DIGITS} */ wording) => ({
    source: inOrder(paper.source, wording),
    worse: inOrder(paper.worse, wording),
    better: inOrder(paper.better, wording),
    best: inOrder(paper.best, wording),
    fromWorse: inOrder(paper.fromWorse, wording),
    fromBetter: inOrder(paper.fromBetter, wording),
    fromBest: inOrder(paper.fromBest, wording),
  });
  return html`<section>
    <h2>${say.title()}</h2>
    <p>${speakable((voiced) => say.hope({ ...lists(voiced(DIGITS)), ...terms(summary) }))}</p>
    ${table(paper, DIGITS)}
    <p>${speakable((voiced) => say.holds(lists(voiced(DIGITS))))}</p>
    <p><b>${say.yours()}</b> ${found(own)}</p>
    ${own.pair && table(own.pair, summary)}
  </section>`;
}
