// Above the bars: how many are still to drop, and why this step is worth making.

import { say as words } from "../../generated/words/zipper.js";
import { ADVANCE, clip } from "../../picture/draw.js";
import { box, clamp, text } from "../../picture/shapes.js";

/** @import { RowScene, Summary, ZipperSummary } from "../../generated/scenes.js" */
/** @import { Shape } from "../../picture/types.js" */
/** @import { Piece } from "../../words/values.js" */
/** @import { Layout } from "./layout.js" */

const say = words.picture;

/** @param {RowScene} scene @param {Layout} layout */
export const budget = (scene, { pad }) => [
  text("k", say.left(scene), pad, 24, "start ink bold", 16),
  text("to drop", say.toDrop(), pad, 40, "start", 12),
];

/**
 * How the number begins with the hill foot and without it, as far as the place that decides. To
 * show more would mislead: the one that keeps the foot is longer, and has a drop still to make.
 * @param {RowScene} scene @param {Summary} summary @param {Layout} layout @returns {Shape[]}
 */
export function gain({ frame, xs, ys, lengths: [depth] }, { widest }, { pad, right }) {
  const size = right < 400 ? 14 : 18;
  const pitch = Math.min(widest, 5) * size * ADVANCE + (widest > 1 ? 8 : 3);
  const x = clip(xs[0][1], 1, 4);
  const room = clamp(
    Math.floor((right - pad - (right < 400 ? 150 : 190) - x.length * 8) / pitch),
    3,
    14,
  );
  const lead = Math.min(depth - 1, room - 2);
  const count = lead + 2;
  const left = right - count * pitch;
  const before = xs
    .slice(1, lead + 1)
    .map(([, label]) => label)
    .reverse();
  if (lead < depth - 1) before[0] = "…";

  /** @param {string} name @param {Piece} piece @param {number} y @param {string} look */
  const row = (name, piece, y, look) => {
    const cells = [...before, piece[1], "…"];
    const cell = (/** @type {string} */ label, /** @type {number} */ i) =>
      text(
        `gain ${frame} ${y} ${i}`,
        clip(label, size, pitch),
        left + (i + 0.5) * pitch,
        y,
        `mono ${i === lead ? `${look} bold` : i < lead ? "ink" : ""}`,
        size,
      );
    return [
      text(`gain ${frame} ${y}`, name, left - 8, y, `end ${look}`, right < 400 ? 12 : 14),
      ...cells.map(cell),
    ];
  };
  return [
    box(`gain ${frame}`, left + lead * pitch, 6, pitch, 41, "waiting tint"),
    ...row(say.with({ x }), xs[0], 23, "pop"),
    ...row(say.without({ x }), ys[0], 42, "result"),
  ];
}

/** @param {ZipperSummary} summary @param {Layout} layout */
export const tally = ({ steps, n, k }, { pad, right }) => [
  text("gone", say.gone({ k }), pad, 24, "start ink bold", 16),
  text("steps", say.steps({ steps }), right, 24, "end ink bold", 16),
  text("bound", say.bound({ n, k, sum: n + k }), right, 40, "end", 12),
];
