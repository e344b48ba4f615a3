// All the candidates of a level, as a heap of small squares. A square stands for as many in every
// level of a run, so the heap grows as the count does.

import { say } from "../../generated/words/spec.js";
import { path, text } from "../../picture/shapes.js";

/** @import { Count } from "../../generated/scenes.js" */
/** @import { Size } from "../../picture/types.js" */

const [PITCH, SIDE] = [7, 5];
/** The scale is never coarser than one that fits so many. More than that overflow. */
const MAX_DRAWN = 1e6;

/** @param {Count} count */
export const sizeOf = ({ exact }) => Number(exact ?? Number.POSITIVE_INFINITY);

/** The least of 1, 2, 5, 10, 20, 50, … that is no less than a value. @param {number} value */
function roundUp(value) {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(value)));
  return power * ([1, 2, 5].find((factor) => factor * power >= value) ?? 10);
}

/** @param {number} count @param {number} total In the last level. @param {Size & {x: number, y: number}} room */
export function heap(count, total, { x, y, width, height }) {
  const [across, down] = [width, height - 18].map((length) => Math.floor(length / PITCH));
  const unit = roundUp(Math.min(total, MAX_DRAWN) / (across * down));
  const squares = Math.ceil(count / unit);
  const square = (/** @type {unknown} */ _, /** @type {number} */ i) =>
    `M${Math.floor(i / down) * PITCH} ${(i % down) * PITCH}h${SIDE}v${SIDE}h${-SIDE}z`;
  const d = Array.from({ length: Math.min(squares, across * down) }, square).join("");
  const scale = (squares > across * down ? say.overflow : say.scale)({ unit });
  return [
    path("heap", d, x, y + 18, "waiting solid"),
    text("scale", scale, x, y + 11, "start ink", 12.5, width),
  ];
}
