// Where the parts of the zipper's picture stand: the bars above, and the two lists beneath.

import { pitchRange, placeColumns } from "../../picture/columns.js";
import { clamp } from "../../picture/shapes.js";
import { placeTrack } from "./track.js";

/** @import { RowScene, ZipperSummary } from "../../generated/scenes.js" */
/** @import { Size } from "../../picture/types.js" */

/** @typedef {ReturnType<typeof layOut>} Layout */

/** @param {RowScene} scene @param {ZipperSummary} summary @param {Size} size */
export function layOut(scene, summary, { width, height }) {
  const [wide, tall] = [width >= 520, height >= 360];
  const [left, right] = wide ? [20, width - 20] : [10, width - 10];
  const [h, gap, forLabels] = tall ? [40, 28, 32] : [28, 24, 28];
  const forThreads = clamp((height - 210) * 0.4, 30, 54);
  const top = height - (tall ? 14 : 8) - 2 * h - gap;
  const hasNotes =
    wide || width >= 190 + Math.max(6, summary.n + 1) * (pitchRange(summary)[0] + 14);
  const track = placeTrack(
    summary,
    { left: left + (hasNotes ? 146 : 24), right, top, hasNotes },
    h,
    gap,
  );
  const cursor = scene.rule === "done" ? 0 : summary.n - scene.lengths[1];
  const area = { left, right, top: 64, base: top - forThreads - forLabels };
  const columns = placeColumns(summary, area, cursor, scene.xs[0]?.[0]);
  return { scene, summary, cursor, track, columns, threadsTop: area.base + 8 + columns.size * 1.1 };
}
