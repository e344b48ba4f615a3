// The arguments and the result of `alter`, under the bars, with one constructor to a column.

import { say } from "../../generated/words/proof.js";
import { ADVANCE } from "../../picture/measure.js";
import { clamp, text, widthOf } from "../../picture/shapes.js";
import { terms } from "../../words/values.js";

/** @import { ProofScene, ProofSummary } from "../../generated/scenes.js" */
/** @import { Columns } from "../../picture/columns.js" */
/** @import { Shape } from "../../picture/types.js" */

/** @typedef {{name: string, type: string, note: string, values: string[], consumed: number}} Row */

/** `ft`, `ds` and `alter ds ft`. @param {ProofScene} scene @param {ProofSummary} summary @returns {Row[]} */
export function constructorRows({ ys, answer, at }, summary) {
  const [{ foot, crossed, n }, consumed] = [summary, at ?? 0];
  const ft = [...Array(foot).fill("next"), foot < n - 1 ? "this" : "last"];
  const ds = [...ys.map(([i]) => (crossed.includes(i) ? "del" : "keep")), "end"];
  const [type, built] = [
    `Dels ${crossed.length} xs`,
    answer.length < n ? answer : [...answer, "end"],
  ];
  return [
    {
      name: "ft",
      type: `HFoot ${foot} xs`,
      note: say.rows.ft(terms(summary)),
      values: ft,
      consumed,
    },
    { name: "ds", type, note: say.rows.ds(), values: ds, consumed },
    { name: "alter ds ft", type, note: say.rows.alter(), values: built, consumed: 0 },
  ];
}

/** @param {Row} row @param {Columns} columns @param {number} y Its baseline. @param {number} right The picture's edge. @returns {Shape[]} */
export function constructors({ name, values, consumed }, { edge, pitch, count }, y, right) {
  const size = clamp((pitch - 6) / (4 * ADVANCE), 11, 14);
  const words = values.map((value, i) => {
    const look = ["keep", "next", "end"].includes(value) ? "ink" : "pop bold";
    const word = text(`${name} ${i}`, value, edge(i) + pitch / 2, y, `mono ${look}`, size);
    if (i === count) word.x = Math.min(word.x, right - widthOf(word) / 2);
    return { ...word, opacity: i < consumed ? 0.45 : 1 };
  });
  // `end` has no column of its own, and is left out where the margin cannot hold it.
  return words.filter((word, i) => i < count || word.x - widthOf(word) / 2 > edge(count));
}
