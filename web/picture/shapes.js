// Short ways to make the plain shapes.

import { textWidth } from "./measure.js";

/** @import { Role, Shape } from "./types.js" */

/** @param {number} value @param {number} low @param {number} high */
export const clamp = (value, low, high) => Math.max(low, Math.min(value, high));

/** @param {Shape} shape */
export const opacityOf = ({ opacity = 1, inView = 1 }) => opacity * inView;

/**
 * A label whose baseline is at `y`. It is centred on `x`, unless its look has `start` or `end`.
 * @param {string} key @param {string} text @param {number} x @param {number} y @param {string} look
 * @param {number} room The font shrinks if the text would be wider than this.
 * @returns {Shape}
 */
export function text(key, text, x, y, look, size = 13, room = Number.POSITIVE_INFINITY) {
  const fitted = Math.min(size, room / textWidth(text, 1, look));
  return { key, kind: "text", look, text, x, y, size: fitted };
}

/** A centred label, moved sideways if it would pass an edge. @param {Shape} label @param {number} left @param {number} right */
export function keptWithin(label, left, right) {
  const half = widthOf(label) / 2;
  return { ...label, x: clamp(label.x, left + half, right - half) };
}

/** @param {Role} role @param {Shape[]} shapes @returns {Shape[]} */
export const withRole = (role, ...shapes) => shapes.map((shape) => ({ ...shape, role }));

/** For a shape that must be gone before another comes to its place. @param {Shape} shape @returns {Shape} */
export const leavesEarly = (shape) => ({ ...shape, during: [0, 0.12] });

/** @param {Shape} label */
export const widthOf = ({ text = "", size = 0, look }) => textWidth(text, size, look);

/**
 * @param {"box" | "line" | "bracket"} kind
 * @returns {(key: string, x: number, y: number, w: number, h: number, look: string) => Shape}
 */
const spanning = (kind) => (key, x, y, w, h, look) => ({ key, kind, look, x, y, w, h });

export const box = spanning("box");
export const line = spanning("line");
/** A bracket's ends point down by `h`, or up if that is negative. */
export const bracket = spanning("bracket");

/**
 * @param {string} key @param {string} d @param {number} x @param {number} y @param {string} look
 * @returns {Shape}
 */
export const path = (key, d, x, y, look) => ({ key, kind: "path", look, d, x, y });
