// A line of the paper, for the reader's goal, for a narrow picture and for the ear.

import { say } from "../../generated/words/calculation.js";
import { say as speech } from "../../generated/words/speech.js";
import { inOrder, terms } from "../../words/values.js";

/** @import { Summary } from "../../generated/scenes.js" */
/** @import { Wording } from "../../words/speech.js" */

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
export function lineAloud(text, goal) {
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
    "+": speech.plus(),
    "·": words.after(),
    "§": words.section(),
    "≡": words.same(),
    "⇐": words.follows(),
    "⁰": words.times({ count: 0 }),
    ᵏ: words.times({ count: "k" }),
    "¹⁺ᵏ": words.times({ count: `1 ${speech.plus()} k` }),
    max: goal.goal === "smallest" ? "min" : "max",
  };
  const spelt = (/** @type {string} */ sign) => (sign === "max" ? signs.max : ` ${signs[sign]} `);
  return text
    .replace(/\] :/, "],")
    .replace(/\[([^\]]+)\]/g, (_, item) => words.only({ item }))
    .replace(/\+\+|==|\[\]|¹⁺ᵏ|max|[:⊴∈∃∨=<≥′≡⇐⁰ᵏ+·§-]/g, spelt)
    .replace(/ +/g, " ")
    .trim();
}

/** A sentence, whose bits of code are put in words if it is for speech. @param {string} text @param {Summary & Wording} summary */
export const withCodeAloud = (text, summary) =>
  summary.spoken
    ? text
        .replace(
          /\+\+|\[\]|[·′§]|(?<=\w):(?=\w)/g,
          (sign) => ` ${lineAloud(sign, terms(summary))} `,
        )
        .replace(/ +(?=[ .,])/g, "")
    : text;

/** A value as Python wrote it. For speech, each list in it is spelt out. @param {string} value @param {Summary & Wording} summary */
export function valueAloud(value, summary) {
  if (!summary.spoken) return value;
  const [start, end] = value.split(", …");
  const some = start
    .replaceAll("[]", say.aloud.empty())
    .replace(/"(.*?)"/g, (_, list) => inOrder(list, summary))
    .replace(/[[\]]/g, "");
  return end ? speech.more({ some }) : some;
}
