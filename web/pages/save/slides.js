// A frame laid out on a 16:9 sheet, and the sheets of an animation.

import { transition } from "../../picture/tween.js";
import { number } from "../../words/format.js";
import { primitivesOf } from "./primitives.js";

/** @import { Frame } from "../../views/types.js" */
/** @import { Sheet, TextPrimitive } from "./types.js" */

const [WIDTH, HEIGHT, MARGIN] = [960, 540, 28];
const INSIDE = WIDTH - 2 * MARGIN;
/** A picture is drawn this small and enlarged, so that its least text can be read from the back. */
const PICTURE = { width: 600, height: 272 };
const TOP = 84;
const TWEEN = { pictures: 9, ms: 70 };
const LAST_REST_MS = 5000;
const [DARK, GREY] = ["1c2230", "586173"].map((colour) => ({ colour, opacity: 1 }));

/** @param {Frame} frame @param {boolean} withReason Whether the reason stands beneath it. */
function pictureBox({ view, summary }, withReason) {
  const [width, tall] = [
    Math.max(PICTURE.width, view.minWidth?.(summary) ?? 0),
    withReason ? 360 : 410,
  ];
  const scale = Math.min(INSIDE / width, tall / (PICTURE.height + 24 * +withReason));
  return { x: MARGIN, y: TOP, scale, width: INSIDE / scale, height: tall / scale };
}

/** @param {Frame} frame @param {boolean} withReason */
const shapesOf = (frame, withReason) =>
  frame.view.picture(frame.scene, frame.summary, pictureBox(frame, withReason));

/**
 * @param {Frame} frame @param {boolean} withReason Whether the reason is on it, or in its notes.
 * @returns {Sheet}
 */
export function slide(frame, withReason, shapes = shapesOf(frame, withReason)) {
  const { view, scene, summary } = frame;
  const { head, detail } = view.words(scene, summary);
  const { x, y, width, height, scale } = pictureBox(frame, withReason);
  const heard = view.described(scene, summary);
  /** @param {string} name @param {string} text @param {number} y @param {number} height @param {number} size @returns {TextPrimitive} */
  const line = (name, text, y, height, size) => {
    const room = { width: INSIDE, height };
    return { kind: "text", name, text, x: MARGIN, y, size, room, fill: DARK, anchor: "start" };
  };
  const call = line("call", view.call?.(scene, summary).join("") ?? "", 498, 34, 22);
  const counter = `${number(scene.frame)} / ${number(summary.count - 1)}`;
  const footer = [
    { ...call, mono: true, room: { width: INSIDE - 120, height: 34 } },
    /** @type {TextPrimitive} */ ({
      ...line("frame", counter, 521, 0, 18),
      x: WIDTH - MARGIN,
      room: undefined,
      anchor: "end",
      fill: GREY,
    }),
  ];
  return {
    width: WIDTH,
    height: HEIGHT,
    primitives: [
      { ...line("title", head, 12, TOP - 16, 30), bold: true },
      // An invisible box marks where the picture is, and carries its description.
      {
        kind: "box",
        name: "Picture",
        x,
        y,
        width: width * scale,
        height: height * scale,
        radius: 0,
      },
      ...primitivesOf(shapes, { x, y, scale }),
      ...(withReason && detail ? [line("reason", detail, 446, 52, 20)] : []),
      ...(view.still ? [] : footer),
    ],
    described: `${heard.detail} ${heard.head}`.trim(),
    notes: detail,
    ms: Math.min(4000, 900 + 12 * (head + detail).length),
  };
}

/** Each frame, after the transition that leads to it, as on screen. @param {Frame[]} frames @returns {(() => Sheet)[]} */
export function animation(frames) {
  return frames.flatMap((to, i) => {
    const from = frames[i - 1];
    const last = i === frames.length - 1 && { ms: LAST_REST_MS };
    const rest = () => ({ ...slide(to, true), ...last });
    if (!from) return [rest];
    const announced = !!to.view.describesNextStep;
    const count = Math.round(TWEEN.pictures * (from.view.duration?.(from.scene) ?? 1));
    const moving = Array.from({ length: count }, (_, step) => () => {
      const at = transition(shapesOf(from, true), shapesOf(to, true), 1, announced);
      return {
        ...slide(announced ? from : to, true, at((0.9 * (step + 1)) / count)),
        ms: TWEEN.ms,
      };
    });
    return [...moving, rest];
  });
}
