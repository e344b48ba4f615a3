// §2: why greedy needs a proof, on the paper's example and on the reader's input.

import { html } from "lit/html.js";
import { say as words } from "../../generated/words/greedy.js";
import { brief, inOrder, terms } from "../../words/values.js";

/** @import { GreedySummary, NonMonotonicPair, PairSearch, Summary } from "../../generated/scenes.js" */

const say = words.monotonicity;

/** @param {NonMonotonicPair} pair @param {Summary} summary */
function table(pair, summary) {
  const short = (/** @type {string} */ list) => inOrder(brief(list, 14), summary);
  /** @param {string} name @param {string} list @param {string} next @param {string} look */
  const row = (name, list, next, look) =>
    html`<tr class=${look}><th scope="row">${name}</th><td>${short(list)}</td><td>${next}</td></tr>`;
  return html`<table>
    <tr><th scope="col">${say.source({ drops: pair.drops, source: short(pair.source) })}</th>
      <th scope="col">${say.dropped()}</th><th scope="col">${say.thenBest()}</th></tr>
    ${row(say.worse(), pair.worse, short(pair.fromWorse), "")}
    ${row(say.better(), pair.better, say.behind({ list: short(pair.fromBetter) }), "upset")}
    ${row(say.best(), pair.best, say.ahead({ list: short(pair.fromBest) }), "holds")}
  </table>`;
}

/** @param {PairSearch} finding */
const found = ({ pair, depth, complete }) =>
  pair ? say.found(pair) : complete ? say.none() : say.noneYet({ depth });

/** @param {GreedySummary} summary */
export function whyProve(summary) {
  const { paper, own } = summary;
  return html`<section>
    <h2>${say.title()}</h2>
    <p>${say.hope({ ...paper, ...terms(summary) })}</p>
    ${table(paper, summary)}
    <p>${say.holds(paper)}</p>
    <p><b>${say.yours()}</b> ${found(own)}</p>
    ${own.pair && table(own.pair, summary)}
  </section>`;
}
