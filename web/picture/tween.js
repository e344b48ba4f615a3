// The pictures between two pictures.

import { clamp, opacityOf } from "./shapes.js";

/** @import { Shape } from "./types.js" */

const NUMBERS = /** @type {const} */ (["x", "y", "w", "h", "endX", "level", "size", "labelAt"]);

/**
 * When looks and texts change. A shape that stands still fades out just before that time, or in
 * just after it, so an old label and a new one are never on screen together.
 *
 * - `step`: to the next frame, when the earlier frame's labels announce the step. They stay to its end.
 * - `plain`: any other step, or a change of view on one frame.
 * - `hurried`: a tween was cut short, as by a key that is held down.
 */
const TIMINGS = {
  step: { change: 0.92, fade: 0.08 },
  plain: { change: 0.5, fade: 0.3 },
  hurried: { change: 0.15, fade: 0.15 },
};

/** @typedef {keyof typeof TIMINGS} Timing */

const ease = (/** @type {number} */ time) => (1 - Math.cos(Math.PI * time)) / 2;

/** The part of a step in which shapes move, unless they name their own. */
const MOVING = /** @type {const} */ ([0, 0.86]);

/** The time in a step at which a moving shape has gone this fraction of its way. @param {number} fraction */
export const timeOf = (fraction) => (MOVING[1] * Math.acos(1 - 2 * fraction)) / Math.PI;

/** @param {number} time @param {number} start @param {number} end */
const within = (time, start, end) => clamp((time - start) / (end - start), 0, 1);

/** @param {Shape} from @param {Shape} to @param {number} time @param {Timing} timing @returns {Shape} */
function between(from, to, time, timing) {
  const { change, fade } = TIMINGS[timing];
  const isStep = timing === "step";
  const [start, end] = isStep ? (from.during ?? MOVING) : [0, 1];
  const own = within(time, start, end);
  // A gentle start would hardly move under a held key, which keeps restarting the tween.
  const way = timing === "hurried" ? 1 - (1 - own) ** 2 : ease(own);
  /** @param {keyof Shape} name @param {number} fraction */
  const mix = (name, fraction, usual = 0) =>
    Number(from[name] ?? usual) * (1 - fraction) + Number(to[name] ?? usual) * fraction;

  const shape = { ...(time < change ? from : to) };
  if (isStep && from.becomes && time >= from.becomes.at && time < change)
    Object.assign(shape, from.becomes);
  for (const name of NUMBERS) if (from[name] !== to[name]) shape[name] = mix(name, way);
  shape.strike = mix("strike", within(own, 0, 0.4));

  const isOnTrack = from.along !== undefined && to.along !== undefined;
  shape.along = isOnTrack ? mix("along", way) : undefined;
  if (isOnTrack) Object.assign(shape, to.track?.(mix("along", way)));

  const moves = isOnTrack || Math.abs(to.x - from.x) + Math.abs(to.y - from.y) > 0.5;
  const leaves = (to.opacity ?? 1) < (from.opacity ?? 1);
  const standing = within(time, leaves ? change - fade : change, leaves ? change : change + fade);
  const hasOwnTime = isStep && from.during;
  // Other cells may still be passing the place where a new one comes onto their track.
  const waits = timing === "hurried" && isOnTrack && from.along === to.along && !leaves;
  const faded = hasOwnTime || waits ? within(own, 0.6, 1) : moves ? way : standing;
  shape.opacity = mix("opacity", faded, 1);
  return shape;
}

/**
 * @param {Shape[]} from @param {Shape[]} to @param {Timing} timing
 * @returns {(time: number) => Shape[]} The picture at a time from 0 to 1.
 */
export function tween(from, to, timing) {
  const before = new Map(from.map((shape) => [shape.key, shape]));
  const staying = new Set(to.map(({ key }) => key));
  const leaving = from.filter(({ key, opacity = 1 }) => !staying.has(key) && opacity > 0.25);
  const pairs = [
    ...to.map((shape) => [before.get(shape.key) ?? arriving(shape), shape]),
    ...leaving.map((shape) => [
      shape,
      { ...shape, opacity: 0, ...(timing === "step" && shape.exit) },
    ]),
  ];
  pairs.sort(([a], [b]) => layer(a) - layer(b));
  const isScrolling = pairs.some(([a, b]) => isInColumn(a) && isInColumn(b) && a.x !== b.x);
  /** A piece that only fades keeps out of the way of those that scroll past its place. @param {Shape[]} pair @param {number} time */
  const shapeAt = ([a, b], time) => {
    const [shape, was, is] = [between(a, b, time, timing), opacityOf(a), opacityOf(b)];
    if (!isScrolling || !isInColumn(a) || a.x !== b.x || was === is) return shape;
    const faded = is < was ? within(time, 0, 0.08) : within(time, 0.85, 1);
    return { ...shape, opacity: was + (is - was) * faded };
  };
  return (time) => (time <= 0 ? from : time >= 1 ? to : pairs.map((pair) => shapeAt(pair, time)));
}

/** A new shape's `during` and `becomes` are for the next step, and not for this one. @param {Shape} shape @returns {Shape} */
const arriving = ({ during, becomes, ...shape }) => ({ ...shape, opacity: 0, ...shape.enter });

/** @param {Shape} shape */
const isInColumn = ({ kind, track }) => kind === "piece" && !track;

/** Shapes with the look `behind` are painted first, even while they leave. @param {Shape} shape */
const layer = ({ look }) => (look.includes("behind") ? 0 : 1);

/**
 * For a jump, in which shapes would pass through each other on their way. Whatever changes its place
 * fades out there, and then fades in at the new one.
 * @param {Shape[]} from @param {Shape[]} to
 */
function crossFade(from, to) {
  /** @param {Shape} shape */
  const placeOf = (shape) =>
    JSON.stringify([shape.key, shape.d, opacityOf(shape), NUMBERS.map((name) => shape[name])]);
  const before = new Set(from.map(placeOf));
  const still = new Set(to.filter((shape) => before.has(placeOf(shape))).map(({ key }) => key));
  return (/** @type {number} */ time) => {
    if (time >= 1) return to;
    const seen = Math.abs(2 * time - 1);
    return (time < 0.5 ? from : to).map((shape) =>
      still.has(shape.key) ? shape : { ...shape, opacity: (shape.opacity ?? 1) * seen },
    );
  };
}

/**
 * The tween between two frames of a view. A step back is the step forward, played in reverse.
 * @param {Shape[]} from @param {Shape[]} to @param {number} by How many frames later `to` is.
 * @param {boolean} announced Whether a frame describes the step that leaves it.
 */
export function transition(from, to, by, announced) {
  if (Math.abs(by) > 1) return crossFade(from, to);
  const timing = announced && by ? "step" : "plain";
  const [earlier, later] = by < 0 ? [to, from] : [from, to];
  const forward = tween(earlier, later, timing);
  // Only an announced step has a motion designed for it.
  if (timing === "plain" && collides(forward)) return crossFade(from, to);
  return by < 0 ? (/** @type {number} */ time) => forward(1 - time) : forward;
}

/** Whether two cells would pass through each other. @param {(time: number) => Shape[]} at A tween. */
export function collides(at) {
  /** @param {Shape} a @param {Shape} b */
  const overlap = (a, b) => {
    const [{ w = 0, h = 0 }, margin] = [a, (a.h ?? 0) / 5];
    const across = Math.min(a.x + w, b.x + (b.w ?? 0)) - Math.max(a.x, b.x);
    return across > margin && Math.min(a.y + h, b.y + (b.h ?? 0)) - Math.max(a.y, b.y) > margin;
  };
  return [0.08, 0.18, 0.29, 0.4, 0.55, 0.7, 0.85].some((time) => {
    const cells = at(time).filter((shape) => shape.role === "cell" && opacityOf(shape) > 0.3);
    return cells.some((a, i) => cells.slice(0, i).some((b) => overlap(a, b)));
  });
}
