// The pictures between two pictures.

import { clamp } from "./shapes.js";

/** @import { Shape } from "./types.js" */

const GLIDING = /** @type {const} */ (["x", "y", "w", "h", "size", "drop", "strike", "opacity"]);

/**
 * The part of a glide in which colours and texts change, and marks that stand still come and go.
 * Marks that announce a step stay until it is over. Going back, they come before it is undone.
 */
const TURNS = { late: [0.85, 1], early: [0, 0.15], even: [0.2, 0.8], hurried: [0, 0.3] };

/** @typedef {keyof typeof TURNS} Timing `hurried` is for when a glide was cut short. */

/** @param {Shape} shape @returns {Shape} */
const absent = (shape) => ({ ...shape, ...shape.home, opacity: 0 });

/** @param {Shape} from @param {Shape} to @param {number} u @param {Timing} timing */
function between(from, to, u, timing) {
  // A glide that starts gently would hardly move under a held key, which keeps restarting it.
  const t = timing === "hurried" ? 1 - (1 - u) ** 2 : u < 0.5 ? 2 * u * u : 1 - 2 * (1 - u) ** 2;
  const [start, end] = TURNS[timing];
  const turn = clamp((u - start) / (end - start), 0, 1);
  const moves = Math.abs(to.x - from.x) + Math.abs(to.y - from.y) > 0.5;
  const travels = moves && to.kind === "piece" && timing !== "hurried";
  const { look, text, cells, lost } = (travels ? t : turn) < 0.5 ? from : to;
  const shape = { ...to, look, text, cells, lost };
  for (const name of GLIDING) {
    const rest = name === "opacity" ? 1 : 0;
    const [a, b] = [from[name] ?? rest, to[name] ?? rest];
    shape[name] = a + (b - a) * (name === "opacity" && !moves ? turn : t);
  }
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
    ...leaving.map((shape) => [shape, absent(shape)]),
    ...to.map((shape) => [before.get(shape.key) ?? absent(shape), shape]),
  ];
  return (time) => (time >= 1 ? to : pairs.map(([a, b]) => between(a, b, time, timing)));
}
