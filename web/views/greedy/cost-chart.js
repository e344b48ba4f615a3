// The cost of the three algorithms as n grows. The axes are linear, so a quadratic cost is a curve.

import { html, svg } from "lit/html.js";
import { WORST_CASE } from "../../generated/costs.js";
import { say as words } from "../../generated/words/greedy.js";
import { number } from "../../words/format.js";
import { big } from "../../words/large-numbers.js";
import { terms } from "../../words/values.js";

/** @import { CostRow, GreedySummary } from "../../generated/scenes.js" */

const say = words.cost;

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [420, 270, 48, 330, 26, 230];
const [MAX_N, MAX_COST] = [100, 4000];
const SERIES = /** @type {const} */ (["spec", "greedy", "zipper"]);

const x = (/** @type {number} */ n) => LEFT + (n / MAX_N) * (RIGHT - LEFT);
const y = (/** @type {number} */ cost) => BOTTOM - (cost / MAX_COST) * (BOTTOM - TOP);

/** One algorithm's line, as far as the top of the plot. @param {(typeof SERIES)[number]} name */
function series(name) {
  const points = WORST_CASE.map((row) => ({ x: x(row.n), y: y(+row[name]) }));
  const shown = points.filter((point) => point.y >= TOP);
  const [last, off] = [shown[shown.length - 1], points[shown.length]];
  const end = off
    ? { x: last.x + ((off.x - last.x) * (last.y - TOP)) / (last.y - off.y), y: TOP }
    : last;
  return svg`<g class=${name}>
    <polyline points=${[...shown, end].map((point) => `${point.x},${point.y}`).join(" ")} />
    <text x=${end.x + 8} y=${end.y + (off ? 18 : 2)}>${say.names[name]()}</text>
  </g>`;
}

/** @param {CostRow[]} rows @param {string} title */
const table = (rows, title) =>
  html`<details><summary>${title}</summary>
    <table>
      <tr>${["n", "k", ...SERIES.map((name) => say.names[name]())].map((name) => html`<th scope="col">${name}</th>`)}</tr>
      ${rows.map(
        ({ n, k, spec, ran, greedy, zipper }) =>
          html`<tr>${[n, k, big(spec) + (ran ? "" : " *"), big(greedy), big(zipper)].map((value) => html`<td>${value}</td>`)}</tr>`,
      )}
    </table>
    <p>${say.byFormula()}</p>
  </details>`;

/** @param {GreedySummary} summary */
export function costChart(summary) {
  const { n, spec, greedy, zipper } = WORST_CASE[WORST_CASE.length - 1];
  const described = say.described({ n, spec: big(spec), greedy: big(greedy), zipper: big(zipper) });
  return html`<section>
    <h2>${say.title()}</h2>
    <p>${say.method(terms(summary))}</p>
    <svg class="chart" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label=${described}>
      <text y="12">${say.unit()}</text>
      ${[0, 1000, 2000, 3000, MAX_COST].map(
        (cost) => svg`<line x1=${LEFT} x2=${RIGHT} y1=${y(cost)} y2=${y(cost)} />
          <text class="end" x=${LEFT - 6} y=${y(cost) + 4}>${number(cost)}</text>`,
      )}
      ${[0, 25, 50, 75, MAX_N].map((n) => svg`<text class="middle" x=${x(n)} y=${BOTTOM + 17}>${n}</text>`)}
      <text class="middle" x=${(LEFT + RIGHT) / 2} y=${HEIGHT - 4}>${say.axis()}</text>
      ${SERIES.map(series)}
    </svg>
    ${table(WORST_CASE, say.figures())}${table(summary.work, say.own())}
  </section>`;
}
