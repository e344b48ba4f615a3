// Short ways to make the plain shapes.

/** @import { Shape } from "./types.js" */

/**
 * @param {string} key @param {string} text @param {number} x @param {number} y
 * @param {string} look @returns {Shape}
 */
export const text = (key, text, x, y, look, size = 13) => ({
  key,
  kind: "text",
  look,
  text,
  x,
  y,
  size,
});

/**
 * @param {"box" | "line"} kind
 * @returns {(key: string, x: number, y: number, w: number, h: number, look: string) => Shape}
 */
const spanning = (kind) => (key, x, y, w, h, look) => ({ key, kind, look, x, y, w, h });

export const box = spanning("box");
export const line = spanning("line");

/**
 * @param {string} key @param {string} d @param {number} x @param {number} y @param {string} look
 * @returns {Shape}
 */
export const path = (key, d, x, y, look) => ({ key, kind: "path", look, d, x, y });

/** @param {number} value @param {number} low @param {number} high */
export const clamp = (value, low, high) => Math.max(low, Math.min(value, high));
