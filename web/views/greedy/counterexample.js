// The paper's counterexample, as a tree: one number, the ways to drop from it, and their best drops.

import { say as words } from "../../generated/words/greedy.js";
import { cell } from "../../picture/bars.js";
import { path, text } from "../../picture/shapes.js";
import { forGoal } from "../shared/haskell.js";

/** @import { GreedySummary } from "../../generated/scenes.js" */
/** @import { Shape, Size } from "../../picture/types.js" */

const [say, names] = [words.notes, words.monotonicity];

/** @param {string} key @param {number[]} from @param {number[]} to */
function arrow(key, [x, y], [toX, toY]) {
  const [w, h] = [toX - x, toY - y];
  return path(key, `M0 0C0 ${h * 0.7} ${w} 0 ${w} ${h}m-4-5l4 5 4-5`, x, y, "waiting");
}

/** @param {GreedySummary} summary @param {Size} size @param {boolean} withBest Whether greedy's way is shown too. @returns {Shape[]} */
export function counterexample(summary, { width, height }, withBest) {
  const { paper } = summary;
  const ways = [
    { name: names.worse(), list: paper.worse, next: paper.fromWorse, look: "waiting", verdict: "" },
    {
      name: names.better(),
      list: paper.better,
      next: paper.fromBetter,
      look: "pop",
      verdict: say.behind(),
    },
    {
      name: names.best(),
      list: paper.best,
      next: paper.fromBest,
      look: "result",
      verdict: say.ahead(),
    },
  ].slice(0, withBest ? 3 : 2);
  const hasMargin = width >= 600;
  const column = Math.min(190, (width - (hasMargin ? 170 : 8)) / 3);
  const [pitch, middle] = [(column - 22) / 4.4, width / 2 + (hasMargin ? 50 : 0)];
  const h = Math.min(36, pitch * 1.2);
  const [top, second, third] = [0.07, 0.42, 0.74].map((share) => height * share);
  const xOf = (/** @type {number} */ i) => middle + (i - (ways.length - 1) / 2) * column;

  /** @param {string} key @param {string} digits @param {number} x @param {number} y @param {string} look */
  const row = (key, digits, x, y, look) =>
    [...digits].map((digit, i) => {
      const at = { x: x + (i - digits.length / 2) * pitch + 1, y, w: pitch - 2, h };
      return cell(`${key} ${i}`, digit, at, look, Math.max(12, h * 0.6));
    });
  /** The sign between one way and the next. @param {number} i @param {number} y @param {string} sign */
  const between = (i, y, sign) =>
    text(
      `sign ${i} ${y}`,
      forGoal(sign, summary),
      xOf(i + 0.5),
      y + h / 2 + 7,
      `${sign === ">" ? "pop" : "ink"} mono bold`,
      20,
    );
  /** @param {string} name @param {number} y */
  const stage = (name, y) =>
    text(`stage ${y}`, name, xOf(-0.5) - 6, y + h / 2 + 5, "end", 13, xOf(-0.5) - 12);
  return [
    ...row("source", paper.source, middle, top, "waiting"),
    ...ways.flatMap(({ name, list, next, look, verdict }, i) => [
      arrow(`first ${i} of ${ways.length}`, [middle, top + h + 4], [xOf(i), second - 24]),
      text(`way ${i}`, name, xOf(i), second - 8, "bold", 13, column - 4),
      ...row(`list ${i}`, list, xOf(i), second, look),
      arrow(`then ${i}`, [xOf(i), second + h + 5], [xOf(i), third - 5]),
      ...row(`next ${i}`, next, xOf(i), third, look),
      text(`verdict ${i}`, verdict, xOf(i), third + h + 17, `${look} bold`, 13, column - 4),
    ]),
    between(0, second, "<"),
    between(0, third, ">"),
    ...(withBest ? [between(1, second, "<"), between(1, third, "<")] : []),
    ...(hasMargin ? [stage(say.first(paper), second), stage(say.then(), third)] : []),
  ];
}
