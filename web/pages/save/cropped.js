// Pictures alone, on sheets with no margin to speak of: for \includegraphics.

import { textWidth } from "../../picture/measure.js";
import { leftOf } from "./formats/line-breaks.js";
import { primitivesOf } from "./primitives.js";

/** @import { Frame } from "../../views/types.js" */
/** @import { Primitive, Sheet } from "./types.js" */

const SIZE = { width: 640, height: 320 };
const MARGIN = 3;

/** Points that a primitive lies between. @param {Primitive} primitive @returns {number[][]} */
function extremes(primitive) {
  if (primitive.kind === "path")
    return primitive.steps.flatMap(([, ...all]) =>
      all.flatMap((x, i) => (i % 2 ? [] : [[x, all[i + 1]]])),
    );
  const { x, y } = primitive;
  if (primitive.kind === "box")
    return [
      [x, y],
      [x + primitive.width, y + primitive.height],
    ];
  const { text, size, mono, bold } = primitive;
  const width = textWidth(text, size, mono ? "mono" : bold ? "bold" : "");
  const left = leftOf(primitive, width);
  return [
    [left, y - size * 0.9],
    [left + width, y + size * 0.25],
  ];
}

/** All are cropped alike, so that nothing jumps between overlays. @param {Frame[]} frames @returns {(() => Sheet)[]} */
export function croppedSheets(frames) {
  const pictures = frames.map(({ view, scene, summary }) =>
    view.picture(scene, summary, {
      ...SIZE,
      width: Math.max(SIZE.width, view.minWidth?.(summary) ?? 0),
    }),
  );
  const points = pictures.flatMap((shapes) =>
    primitivesOf(shapes, { x: 0, y: 0, scale: 1 }).flatMap(extremes),
  );
  const [[left, right], [top, bottom]] = [0, 1].map((axis) =>
    points.reduce(
      ([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])],
      [SIZE.width, 0],
    ),
  );
  return pictures.map((shapes) => () => ({
    width: Math.abs(right - left) + 2 * MARGIN,
    height: Math.abs(bottom - top) + 2 * MARGIN,
    primitives: primitivesOf(shapes, { x: MARGIN - left, y: MARGIN - top, scale: 1 }),
  }));
}
