// What is written between the two lists: the step that is about to be made.

import { textWidth } from "../../picture/measure.js";
import { box, leavesEarly, text, widthOf, withRole } from "../../picture/shapes.js";
import { label } from "../../words/values.js";

/** @import { Shape } from "../../picture/types.js" */
/** @import { Piece } from "../../words/values.js" */
/** @import { Layout } from "./layout.js" */

/** @param {Layout} layout @param {string} name @param {string} look @returns {Shape} */
export function stepName({ scene, track: { x0, pitch, top, h, ysTop, right } }, name, look) {
  const [x, y] = [x0 + pitch + 5, (top + h + ysTop) / 2 + 4.5];
  const shape = text(`step ${scene.frame}`, name, x, y, `${look} start mono bold`, 14, right - x);
  return { ...shape, role: "step" };
}

/** The paper's expression, and then what it means if there is room. @param {Layout} layout @param {Shape} name @param {string} meaning */
export function explained({ scene, track }, name, meaning) {
  const x = name.x + widthOf(name) + 12;
  const note = text(`meaning ${scene.frame}`, meaning, x, name.y, "start", 12.5);
  return x + widthOf(note) < track.right ? withRole("step", name, note) : [name];
}

/**
 * An outline round the two heads, how they compare, and the step that follows from that.
 * @param {Layout} layout @param {string} look
 * @param {(element: string) => string} [step] Absent while the step is a secret.
 * @param {Piece} [piece] The element that the step moves.
 */
export function comparison(layout, look, step, piece) {
  const { frame, k, xs, ys, relation } = layout.scene;
  const { x0, w, h, pitch, top, ysTop, right } = layout.track;
  if (!k || !ys.length || !(xs.length || step)) return [];
  const compared = `${label(xs[0])} ${step ? relation : "?"} ${label(ys[0])}`;
  const steps = step ? [step(label(piece)), step("").trim()] : ["?"];
  const wordings = !xs.length ? [] : step ? steps.map((one) => `${compared}: ${one}`) : [compared];
  // The cells show the labels too, so a wording may leave them out for lack of room.
  const fits = (/** @type {string} */ one) => textWidth(one, 11, "mono") <= right - x0 - pitch - 5;
  const wording = [...wordings, ...steps].find(fits) ?? steps[steps.length - 1];
  const from = xs.length ? top : ysTop;
  const outline = box(
    `heads ${frame}`,
    x0 - 2,
    from - 2,
    w + 4,
    ysTop + h - from + 4,
    `${look} hollow behind`,
  );
  return [...withRole("heads", leavesEarly(outline)), stepName(layout, wording, look)];
}
