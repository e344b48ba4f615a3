// A line of the paper, for the reader's goal, for a narrow picture and for the ear.

import { say } from "../../generated/words/calculation.js";

/** @import { Summary } from "../../generated/scenes.js" */

/** @type {Record<string, string>} Each is as long as its opposite, so a place in a line stays put. */
const FLIPS = { "≥": "≤", "<": ">", max: "min" };

/** @param {string} text @param {Summary} summary */
export const forGoal = (text, { smallest }) =>
  smallest ? text.replace(/≥|<|max/g, (word) => FLIPS[word]) : text;

/**
 * Where each row of a line begins and ends. It breaks before an `else`, or else at a space.
 * @param {string} text @param {number} room In characters. @returns {[number, number][]}
 */
export function rows(text, room, start = 0) {
  if (text.length - start <= room) return [[start, text.length]];
  const breaks = [" else ", " "].map((mark) => text.lastIndexOf(mark, start + room));
  const end = breaks.find((at) => at > start) ?? start + room;
  return [[start, end], ...rows(text, room, end + +(text[end] === " "))];
}

/** @param {string} text As Python wrote it. @param {{goal: string}} goal */
export function aloud(text, goal) {
  const words = say.aloud;
  /** @type {Record<string, string>} */
  const signs = {
    ":": words.cons(),
    "++": words.append(),
    "⊴": words.below(),
    "∈": words.member(),
    "∃": words.some(),
    "∨": words.either(),
    "==": words.equal(),
    "=": words.equal(),
    "<": words.less(goal),
    "≥": words.atLeast(goal),
    "′": words.prime(),
    "[]": words.empty(),
    "-": words.minus(),
    "≡": words.same(),
    "⇐": words.follows(),
    "⁰": words.times({ count: 0 }),
    ᵏ: words.times({ count: "k" }),
    "¹⁺ᵏ": words.times({ count: "1+k" }),
    max: goal.goal === "smallest" ? "min" : "max",
  };
  const spelt = (/** @type {string} */ sign) => (sign === "max" ? signs.max : ` ${signs[sign]} `);
  return text
    .replace(/\] :/, "],")
    .replace(/\+\+|==|\[\]|¹⁺ᵏ|max|[:⊴∈∃∨=<≥′≡⇐⁰ᵏ-]/g, spelt)
    .replace(/ +/g, " ")
    .trim();
}
