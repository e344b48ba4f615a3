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
  const short = (/** @type {string} */ list) => inOrder(brief(list, 14), summary);
  /** @param {string} name @param {string} list @param {() => string} next @param {string} look */
  const row = (name, list, next, look) =>
    html`<tr class=${look}><th scope="row">${name}</th><td>${speakable(() => short(list))}</td><td>${speakable(next)}</td></tr>`;
  return html`<table>
    <tr><th scope="col">${speakable(() => say.source({ drops: pair.drops, source: short(pair.source) }))}</th>
      <th scope="col">${say.dropped()}</th><th scope="col">${say.thenBest()}</th></tr>
    ${row(say.worse(), pair.worse, () => short(pair.fromWorse), "")}
    ${row(say.better(), pair.better, () => say.behind({ list: short(pair.fromBetter) }), "upset")}
    ${row(say.best(), pair.best, () => say.ahead({ list: short(pair.fromBest) }), "holds")}
  </table>`;
}

/** @param {PairSearch} finding */
const found = ({ pair, depth, complete }) =>
  pair ? say.found(pair) : complete ? say.none() : say.noneYet({ depth });

/** @param {GreedySummary} summary */
export function whyProve(summary) {
  const { paper, own } = summary;
  const digits = (/** @type {string} */ list) => inOrder(list, DIGITS);
  const lists = () => ({
    source: digits(paper.source),
    worse: digits(paper.worse),
    better: digits(paper.better),
    best: digits(paper.best),
    fromWorse: digits(paper.fromWorse),
    fromBetter: digits(paper.fromBetter),
    fromBest: digits(paper.fromBest),
  });
  return html`<section>
    <h2>${say.title()}</h2>
    <p>${speakable(() => say.hope({ ...lists(), ...terms(summary) }))}</p>
    ${table(paper, DIGITS)}
    <p>${speakable(() => say.holds(lists()))}</p>
    <p><b>${say.yours()}</b> ${found(own)}</p>
    ${own.pair && table(own.pair, summary)}
  </section>`;
}
