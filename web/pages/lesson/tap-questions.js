// The questions that are answered by tapping bars. Each reads its answer off Python's scenes.

import { say } from "../../generated/words/questions.js";

/** @import { RowScene } from "../../generated/scenes.js" */
/** @import { Role, Shape } from "../../picture/types.js" */
/** @import { LazyText } from "../../words/format.js" */
/** @import { Piece } from "../../words/values.js" */

/**
 * @typedef {object} TapQuestion
 * @property {(scene: RowScene) => Piece[]} offered The bars that can be tapped.
 * @property {(scene: RowScene, end: RowScene) => Piece[]} answer
 * @property {boolean} [ordered] Whether the order of the taps matters.
 * @property {Role[]} shows Every other shape is hidden, since it might give the answer away.
 * @property {(shape: Shape, tapped: Piece[]) => Shape} redraw
 * @property {(tapped: Piece[], answer: Piece[], scene: RowScene) => LazyText} reason
 */

/** @param {Piece[]} pieces */
export const inOrder = (pieces) => [...pieces].sort((a, b) => a[0] - b[0]);

/** @param {RowScene} scene @param {RowScene} end */
const droppedAfter = (scene, end) =>
  end.dropped.filter(([at]) => !scene.dropped.some(([gone]) => gone === at));

/** @type {Role[]} */
const BARE_ZIPPER = ["bar", "ground", "cursor", "k", "dot", "gauge", "cell", "list", "heads"];

/** @type {Record<string, TapQuestion>} */
export const TAP_QUESTIONS = {
  foot: {
    offered: ({ xs, ys }) => [...xs, ...ys],
    answer: droppedAfter,
    shows: ["bar"],
    redraw: (bar) => ({ ...bar, look: "stacked", becomes: undefined }),
    reason([[at, label]], [[foot]], { xs, ys }) {
      if (at === foot) return say.foot.right;
      if (at > foot) return () => say.foot.late({ label });
      const isLevel = [...xs, ...ys].some((next) => next[0] === at + 1 && next[1] === label);
      return isLevel ? say.foot.level : () => say.foot.early({ label });
    },
  },
  order: {
    offered: ({ xs }) => xs,
    answer: ({ xs }) => xs,
    ordered: true,
    shows: BARE_ZIPPER,
    redraw(shape, tapped) {
      const { role, index = 0, along = 0 } = shape;
      const isInXs = role === "cell" && along <= 0;
      // With no position, a cell is not tied to its bar.
      return isInXs ? { ...shape, text: tapped[index]?.[1] ?? "?", position: undefined } : shape;
    },
    reason(tapped, answer) {
      const [, label] = answer[0];
      const wrong = tapped.findIndex(([at], i) => at !== answer[i][0]);
      return wrong ? () => say.order[wrong < 0 ? "right" : "rest"]({ label }) : say.order.top;
    },
  },
  tail: {
    offered: ({ xs }) => xs,
    answer: droppedAfter,
    shows: [...BARE_ZIPPER, "thread", "order", "name"],
    redraw: (shape, tapped) =>
      shape.kind === "piece" && tapped.some(([at]) => at === shape.position)
        ? { ...shape, look: shape.look.replace("stacked", "drop"), strike: 1 }
        : shape,
    reason: ([[at, label]], [[first]]) =>
      at === first ? say.tail.right : () => say.tail.early({ label }),
  },
};
