// The cost of the three algorithms as n grows. The axes are linear, so a quadratic cost is a curve.

import { guard } from "lit/directives/guard.js";
import { html } from "lit/html.js";
import { WORST_CASE } from "../../generated/costs.js";
import { say as words } from "../../generated/words/greedy.js";
import { svgElement } from "../../picture/draw.js";
import { draw } from "../../picture/painter.js";
import { line, path, text } from "../../picture/shapes.js";
import { language, number } from "../../words/format.js";
import { big } from "../../words/large-numbers.js";
import { terms } from "../../words/values.js";

/** @import { CostRow, GreedySummary } from "../../generated/scenes.js" */
/** @import { Shape, Size } from "../../picture/types.js" */

const say = words.cost;

const ON_PAGE = { width: 380, height: 260 };
const [MAX_N, MAX_COST] = [100, 4000];
const SERIES = /** @type {const} */ (["spec", "greedy", "zipper"]);
const LOOKS = { spec: "pop", greedy: "drop", zipper: "stacked" };

/** @param {Size} size @returns {Shape[]} */
export function chart({ width, height }) {
  const margin = Math.max(6, (width - 620) / 2);
  const [left, right, top, bottom] = [margin + 44, width - margin - 82, 34, height - 44];
  const x = (/** @type {number} */ n) => left + (n / MAX_N) * (right - left);
  const y = (/** @type {number} */ cost) => bottom - (cost / MAX_COST) * (bottom - top);

  /** One algorithm's line, as far as the top of the plot. @param {(typeof SERIES)[number]} name */
  function series(name) {
    const points = WORST_CASE.map((row) => ({ x: x(row.n), y: y(+row[name]) }));
    const shown = points.filter((point) => point.y >= top);
    const [last, off] = [shown[shown.length - 1], points[shown.length]];
    const end = off
      ? { x: last.x + ((off.x - last.x) * (last.y - top)) / (last.y - off.y), y: top }
      : last;
    const d = `M${[...shown, end].map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;
    const look = `${LOOKS[name]} start bold`;
    return [
      path(`cost ${name}`, d, 0, 0, `${LOOKS[name]} thick`),
      text(`name ${name}`, say.names[name](), end.x + 8, end.y + (off ? 18 : 2), look, 13, 78),
    ];
  }
  return [
    text("unit", say.unit(), margin, 18, "start", 12),
    ...[0, 1000, 2000, 3000, MAX_COST].flatMap((cost) => [
      line(`grid ${cost}`, left, y(cost), right - left, 0, "faint"),
      text(`cost ${cost}`, number(cost), left - 6, y(cost) + 4, "end", 12),
    ]),
    ...[0, 25, 50, 75, MAX_N].map((n) => text(`n ${n}`, `${n}`, x(n), bottom + 17, "", 12)),
    text("axis", say.axis(), (left + right) / 2, bottom + 35, "", 12),
    ...SERIES.flatMap(series),
  ];
}

export function chartDescribed() {
  const { n, spec, greedy, zipper } = WORST_CASE[WORST_CASE.length - 1];
  return say.described({ n, spec: big(spec), greedy: big(greedy), zipper: big(zipper) });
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
  const viewBox = `0 0 ${ON_PAGE.width} ${ON_PAGE.height}`;
  const attributes = {
    class: "picture chart",
    viewBox,
    role: "img",
    "aria-label": chartDescribed(),
  };
  const shapes = chart(ON_PAGE); // Lit calls `guard` later, when the figure's language no longer applies.
  return html`<section>
    <h2>${say.title()}</h2>
    <p>${say.method(terms(summary))}</p>
    ${guard([language()], () => draw(svgElement("svg", attributes), shapes))}
    ${table(WORST_CASE, say.figures())}${table(summary.work, say.own())}
  </section>`;
}
