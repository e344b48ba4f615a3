// Reads and writes the element's attributes.

import { ATTRIBUTES, DEFAULTS, OPENING, PARTS } from "../../generated/markup.js";

/** @import { Settings } from "../../runtime/types.js" */
/** @import { Changes } from "../../views/types.js" */

export const SETTINGS = Object.keys(DEFAULTS);

/** Changes that clear the attributes which apply to only one input. */
export const PER_PUZZLE = { frame: null, read: null, crossed: null, seed: null, loop: null };

/** @param {Changes} attributes @returns {Settings} */
export function settingsFrom(attributes) {
  const given = Object.entries(attributes).flatMap(([name, value]) =>
    value === null ? [] : [[name, value]],
  );
  const example = attributes.digits === null ? OPENING : {};
  return { ...DEFAULTS, ...example, ...Object.fromEntries(given) };
}

/** The attributes that decide what Python computes. @param {Element} element @returns {Changes} */
export const givenSettings = (element) =>
  Object.fromEntries(SETTINGS.map((name) => [name, element.getAttribute(name)]));

/** @param {Element} element */
export const settingsOf = (element) => settingsFrom(givenSettings(element));

/** Whether k is left to the text, which may hold one. @param {Element} element */
export const lacksK = (element) => element.hasAttribute("digits") && !element.hasAttribute("k");

/** A flag is on when it is present, unless a link says `=0` or `=false`. */
export const flag = (/** @type {Element} */ element, /** @type {string} */ name) =>
  ![null, "0", "false"].includes(element.getAttribute(name));

/** The parts beside the picture, from `show` and `picture-only`. @param {Element} element */
export function partsOf(element) {
  const list = flag(element, "picture-only") ? "" : element.getAttribute("show");
  return new Set(PARTS.filter((part) => list?.split(/[\s,]+/).includes(part) ?? true));
}

/** `loop="3-7"` repeats those frames, and `loop` alone all. @returns {[number, number] | null} */
export function loopOf(/** @type {Element} */ element) {
  if (!flag(element, "loop")) return null;
  const [, first, last] = /(\d+)\D+(\d+)/.exec(element.getAttribute("loop") ?? "") ?? [];
  if (!first) return [0, Number.POSITIVE_INFINITY];
  return [Math.min(+first, +last), Math.max(+first, +last)];
}

/** @param {Element} element */
export const frameOf = (element) =>
  Math.trunc(Number(element.getAttribute("frame") ?? loopOf(element)?.[0])) || 0;

/**
 * @param {Element} element
 * @param {Changes} values They may come from a link, so unknown names are ignored.
 */
export function setAttributes(element, values) {
  for (const [name, value] of Object.entries(values)) {
    if (!ATTRIBUTES.includes(name)) continue;
    if (value === null) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
}
