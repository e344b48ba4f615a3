// A frame laid out on a 16:9 sheet, and the sheets of an animation.

import { ADVANCE } from "../../picture/measure.js";
import { box, text } from "../../picture/shapes.js";
import { transition } from "../../picture/tween.js";
import { number } from "../../words/format.js";
import { primitivesOf } from "./primitives.js";

/** @import { Size } from "../../picture/types.js" */
/** @import { Frame } from "../../views/types.js" */
/** @import { Sheet, TextPrimitive } from "./types.js" */

const [WIDTH, HEIGHT, MARGIN] = [960, 540, 28];
const INSIDE = WIDTH - 2 * MARGIN;
/** A picture is drawn at least this large and enlarged, so that its least text can be read. */
const PICTURE = { width: 600, height: 290 };
/** Where the picture begins and ends. The reason and the program stand beneath it. */
const [TOP, BAND] = [66, 418];
/** 12.5 points are 25 px on a screen of 1920 × 1080. */
const PROGRAM = { left: 444, size: 12.5, leading: 15.5 };
const TWEEN = { pictures: 9, ms: 70 };
const LAST_REST_MS = 5000;
const [DARK, GREY] = ["1c2230", "586173"].map((colour) => ({ colour, opacity: 1 }));

/** @param {Frame} frame */
function pictureBox({ view, summary }) {
  const width = Math.max(PICTURE.width, view.minWidth?.(summary) ?? 0);
  const scale = Math.min(INSIDE / width, (BAND - TOP) / PICTURE.height);
  return { x: MARGIN, y: TOP, scale, width: INSIDE / scale, height: (BAND - TOP) / scale };
}

/** @param {Frame} frame */
const shapesOf = (frame) => frame.view.picture(frame.scene, frame.summary, pictureBox(frame));

/** The whole definition, with the live clause lit. @param {Frame} frame */
function program({ view, scene, summary }) {
  const { left, size, leading } = PROGRAM;
  const lines = (view.equations?.(scene, summary) ?? []).flatMap(({ text, live }) =>
    text.split("\n").map((line) => ({ line, live })),
  );
  const shapes = lines.flatMap(({ line, live }, i) => {
    const [x, y] = [left + 8 + line.search(/\S/) * size * ADVANCE, BAND + 4 + i * leading];
    const code = text(
      `program ${i}`,
      line.trim(),
      x,
      y + 11.5,
      `start mono ink ${live ? "bold" : ""}`,
      size,
    );
    const lit = box(`live ${i}`, left, y, WIDTH - MARGIN - left, leading, "stacked tint");
    return live ? [{ ...lit, radius: 0 }, code] : [code];
  });
  return primitivesOf(shapes, { x: 0, y: 0, scale: 1 });
}

/**
 * @param {Frame} frame @param {boolean} withReason Whether the reason is on it, or in its notes.
 * @returns {Sheet}
 */
export function slide(frame, withReason, shapes = shapesOf(frame)) {
  const { view, scene, summary } = frame;
  const { head, detail } = view.words(scene, summary);
  const { x, y, width, height, scale } = pictureBox(frame);
  const heard = view.described(scene, summary);
  const beside = view.equations ? PROGRAM.left - MARGIN - 12 : INSIDE;
  /** @param {string} name @param {string} text @param {number} y @param {Size} room @param {number} size @returns {TextPrimitive} */
  const line = (name, text, y, room, size) => ({
    kind: "text",
    name,
    text,
    x: MARGIN,
    y,
    size,
    room,
    fill: DARK,
    anchor: "start",
  });
  const call = view.call?.(scene, summary).join("") ?? "";
  const counter = `${number(scene.frame)} / ${number(summary.count - 1)}`;
  const footer = [
    {
      ...line("call", call, 508, { width: beside - 80, height: 22 }, 16),
      x: MARGIN + 80,
      mono: true,
    },
    { ...line("frame", counter, 508, { width: 76, height: 22 }, 14), fill: GREY },
  ];
  const reason = line("reason", detail, BAND + 4, { width: beside, height: 84 }, 18);
  return {
    width: WIDTH,
    height: HEIGHT,
    primitives: [
      { ...line("title", head, 8, { width: INSIDE, height: TOP - 12 }, 28), bold: true },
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
      ...(withReason && detail ? [reason] : []),
      ...program(frame),
      ...(view.still ? [] : footer.filter(({ text }) => text)),
    ],
    described: `${heard.detail} ${heard.head}`.trim(),
    notes: detail,
    ms: Math.min(4000, 900 + 12 * (head + detail).length),
  };
}

/** A deck that reaches the last frame goes on to the view's notes. @param {Frame[]} frames */
export function withNotes(frames) {
  const { view, scene, summary } = frames[frames.length - 1];
  const notes = scene.frame === summary.count - 1 ? Object.values(view.notes?.(summary) ?? {}) : [];
  return [...frames, ...notes.map((note) => ({ view: note, scene, summary }))];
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
      const at = transition(shapesOf(from), shapesOf(to), 1, announced);
      return {
        ...slide(announced ? from : to, true, at((0.9 * (step + 1)) / count)),
        ms: TWEEN.ms,
      };
    });
    return [...moving, rest];
  });
}

/** A slide of a lecture, whose footer says where in the whole it is. @param {Frame} frame @param {string} place @returns {Sheet} */
export function lectureSlide(frame, place) {
  const sheet = slide(frame, true);
  const room = { width: PROGRAM.left - MARGIN - 12, height: 28 };
  const footer = { name: "place", text: place, x: MARGIN, y: 506, size: 12, room, fill: GREY };
  const others = sheet.primitives.filter(({ name }) => name !== "call" && name !== "frame");
  return { ...sheet, primitives: [...others, { kind: "text", anchor: "start", ...footer }] };
}
