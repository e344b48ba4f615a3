// The zipper, a layer at a time.

import { say as names } from "../../generated/words/picture.js";
import { say as words } from "../../generated/words/zipper.js";
import { bars, hillside, pointer } from "../../picture/row.js";
import { line, text } from "../../picture/shapes.js";
import { terms } from "../../words/values.js";
import { arrange } from "./layout.js";
import { budget, gain, tally } from "./margin.js";
import { stack } from "./stack.js";
import { strip } from "./strip.js";

/** @import { RowScene, Summary, ZipperSummary } from "../../generated/scenes.js" */
/** @import { Shape, Size } from "../../picture/types.js" */
/** @import { Layout } from "./layout.js" */

const say = words.picture;

/** The top of the stack, ruled across to the next element. @param {Layout} layout @param {string} sign @param {string} look */
function comparison({ bars, depth, cursor, width, base, size }, sign, look) {
  const [top, next] = bars.filter(({ place }) => place === depth - 1 || place === depth);
  if (!next) return [];
  const [from, key] = [top.x + width, `${depth} ${cursor}`];
  return [
    line(`level ${key}`, from, top.y, next.x + width + 3 - from, 0, `${look} dashed`),
    text(
      `sign ${key}`,
      sign,
      (from + 6 + next.x) / 2,
      base + 19 + size * 0.33,
      `${look} mono bold`,
      size,
    ),
  ];
}

/** What is about to go, or else which end is the top. @param {Layout} layout @param {RowScene} scene @param {Summary} summary @param {string} rule @returns {Shape[]} */
function marks(layout, scene, summary, rule) {
  const { depth, buried, packed, width, top } = layout;
  if (rule === "pop")
    return pointer({ ...layout, cursor: layout.right }, depth - 1, names.foot(terms(summary)));
  if (rule !== "drop") {
    const head = layout.bars.find(({ place }) => place === depth - 1);
    return head
      ? [text(`top ${head.piece[0]}`, say.top(), head.x + width / 2, head.y - 6, "stacked bold")]
      : [];
  }
  const x = packed(Math.max(buried, depth - scene.k));
  const w = packed(depth - 1) + width - x;
  return [
    { key: "tail bracket", kind: "bracket", look: "drop", x, y: top - 11, w },
    text("tail name", say.drop(scene), x + w / 2, top - 17, "drop bold"),
  ];
}

/**
 * @param {RowScene} scene @param {ZipperSummary} summary @param {Size} size
 * @param {string} rule The rule to show, which an exercise may keep secret.
 */
export function zipperPicture(scene, summary, size, rule = scene.rule) {
  const layout = arrange(scene, summary, size);
  const { depth, rest, done } = layout;
  const going = { pop: 1, drop: scene.k }[rule] ?? 0;
  const look = (/** @type {number} */ place) => {
    if (place >= depth) return done ? "result" : "waiting";
    return place >= depth - going ? rule : "stacked";
  };
  const compares = scene.k > 0 && depth > 0 && rest > 0;
  const sign = rule === scene.rule ? scene.relation : compares ? "?" : null;
  const input = strip(scene, layout);
  // In the order of the input, a shape's node keeps its place as it is pushed or dropped.
  const position = (/** @type {Shape} */ { key }) => Number(key.split(" ")[1]);
  const elements = [...bars(layout, look), ...input.fallen].sort(
    (a, b) => position(a) - position(b),
  );
  return [
    ...(done ? tally(summary, layout) : budget(scene, layout)),
    ...(rule === "pop" ? gain(scene, summary, layout) : []),
    ...input.back,
    ...stack(layout, rule),
    ...hillside(layout, summary),
    ...elements,
    ...(sign ? comparison(layout, sign, { pop: "pop", push: "stacked" }[rule] ?? "ink") : []),
    ...marks(layout, scene, summary, rule),
  ];
}
