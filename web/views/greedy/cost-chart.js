// The work of the three algorithms as n grows, on logarithmic axes.

import { html, svg } from "lit/html.js";
import { say as words } from "../../generated/words/greedy.js";
import { big, raised } from "../../words/values.js";

/** @import { CostRow, GreedySummary } from "../../generated/scenes.js" */

const say = words.work;

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [400, 270, 56, 338, 26, 230];
const DECADES = 6;
const SERIES = /** @type {const} */ (["spec", "greedy", "zipper"]);

const x = (/** @type {number} */ n) => LEFT + ((Math.log2(n) - 1) / 7) * (RIGHT - LEFT);
const y = (/** @type {number} */ count) =>
  BOTTOM - (Math.min(Math.log10(Math.max(1, count)), 300) / DECADES) * (BOTTOM - TOP);

/** @param {number} count */
const tick = (count) => (count < 1e4 ? big(count) : `10${raised(Math.round(Math.log10(count)))}`);

/** One algorithm's line, as far as the top of the plot. @param {CostRow[]} rows */
function series(rows, /** @type {(typeof SERIES)[number]} */ name, /** @type {number} */ nudge) {
  const points = rows.map((row) => ({
    x: x(row.n),
    y: y(+row[name]),
    ran: name !== "spec" || row.ran,
  }));
  const shown = points.filter((point) => point.y >= TOP);
  const [last, off] = [shown[shown.length - 1], points[shown.length]];
  const end = off
    ? { x: last.x + ((off.x - last.x) * (last.y - TOP)) / (last.y - off.y), y: TOP, ran: false }
    : last;
  const trail = (/** @type {typeof points} */ some) => some.map((p) => `${p.x},${p.y}`).join(" ");
  const counted = shown.filter(({ ran }) => ran);
  return svg`<g class=${name}>
    <polyline points=${trail(counted)} />
    <polyline class="formula" points=${trail([...shown.slice(counted.length - 1), end])} />
    ${shown.map((p) => svg`<circle class=${p.ran ? "" : "formula"} cx=${p.x} cy=${p.y} r="3.2" />`)}
    <text x=${end.x + 8} y=${end.y + 4 + (off ? 6 : nudge)}>${say.names[name]()}</text>
  </g>`;
}

/** @param {GreedySummary} summary */
export function costChart({ work }) {
  const decades = Array.from({ length: DECADES + 1 }, (_, power) => 10 ** power);
  const last = work[work.length - 1];
  const crowding = Math.max(0, 14 - (y(last.zipper) - y(last.greedy))) / 2;
  const nudges = { spec: 0, greedy: -crowding, zipper: crowding };
  return html`<section>
    <h2>${say.title()}</h2>
    <p>${say.method()}</p>
    <svg class="plot" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label=${say.described({ n: last.n, spec: big(last.spec), greedy: big(last.greedy), zipper: big(last.zipper) })}>
      <text y="12">${say.unit()}</text>
      ${decades.map(
        (count) => svg`<line x1=${LEFT} x2=${RIGHT} y1=${y(count)} y2=${y(count)} />
          <text class="end" x=${LEFT - 6} y=${y(count) + 4}>${tick(count)}</text>`,
      )}
      ${[2, 4, 8, 16, 32, 64, 128, 256].map((n) => svg`<text class="middle" x=${x(n)} y=${BOTTOM + 17}>${n}</text>`)}
      <text class="middle" x=${(LEFT + RIGHT) / 2} y=${HEIGHT - 4}>${say.axis()}</text>
      ${SERIES.map((name) => series(work, name, nudges[name]))}
    </svg>
    <details><summary>${say.figures()}</summary>
      <table>
        <tr>${["n", "k", ...SERIES.map((name) => say.names[name]())].map((name) => html`<th scope="col">${name}</th>`)}</tr>
        ${work.map(
          (
            row,
          ) => html`<tr><td>${row.n}</td><td>${row.k}</td><td>${big(row.spec)}${row.ran ? "" : " *"}</td>
            <td>${big(row.greedy)}</td><td>${big(row.zipper)}</td></tr>`,
        )}
      </table>
      <p>${say.byFormula()}</p>
    </details>
  </section>`;
}
