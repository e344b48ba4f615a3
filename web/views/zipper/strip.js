// The input, in its order. A dropped element falls to where it stood, and is crossed out there.

import { say as names } from "../../generated/words/picture.js";
import { say as words } from "../../generated/words/zipper.js";
import { clip } from "../../picture/draw.js";
import { line, text } from "../../picture/shapes.js";

/** @import { RowScene } from "../../generated/scenes.js" */
/** @import { Shape } from "../../picture/types.js" */
/** @import { Piece } from "../../words/values.js" */
/** @import { Layout } from "./layout.js" */

const say = words.picture;

/** A tile's label alone. @param {Shape} tile @returns {Shape} */
const bare = ({ key, text: label = "", x, y, w = 0, h = 0, size = 0, opacity }) => ({
  ...text(`bare ${key}`, label, x + w / 2, y + h / 2 + size * 0.36, "mono ink", size),
  opacity,
});

/** @param {RowScene} scene @param {Layout} layout */
export function strip({ xs, ys, dropped }, layout) {
  const { n, first, slots, column, width, pad, right, done } = layout;
  const { top, h } = layout.strip;
  const size = Math.max(12, Math.min(layout.size, h * 0.62));
  const near = (/** @type {Piece} */ [at]) => at >= first - 2 && at < first + slots + 2;
  /** @param {string} name @param {string} look @returns {(piece: Piece) => Shape} */
  const tile =
    (name, look) =>
    ([at, label]) => ({
      key: `${name} ${at}`,
      kind: "piece",
      look,
      x: column(at),
      y: top,
      w: width,
      h,
      text: clip(label, size, layout.pitch - 2),
      size,
      drop: h / 2,
      strike: +(name === "element"),
      opacity: +(at >= first && at < first + slots),
    });
  const [y, after] = [top + h + 15, n - first - slots];
  const caption = slots < n || right < 330 ? say.input() : say.crossed();
  return {
    back: [
      line("rule", pad, top - 8, right - pad, 0, "faint"),
      text("input", caption, (pad + right) / 2, y, "", 12.5),
      text("before", first ? names.before({ count: first }) : "", pad, y, "start", 12),
      text("after", after ? names.after({ count: after }) : "", right, y, "end", 12),
      ...[...xs, ...ys]
        .filter(near)
        .map(tile("input", "result tint"))
        .map((shape) => (done ? shape : bare(shape))),
    ],
    fallen: dropped.filter(near).map(tile("element", "pop gone")),
  };
}
