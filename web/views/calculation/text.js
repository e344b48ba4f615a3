// The paper's notation, for a narrow picture and for the ear.

import { say } from "../../generated/words/calculation.js";
import { say as speech } from "../../generated/words/speech.js";
import { span } from "../../picture/measure.js";
import { terms } from "../../words/values.js";

/** @import { Summary } from "../../generated/scenes.js" */
/** @import { Wording } from "../../words/speech.js" */

/** Where a row may end, from the best place to the worst. */
const BREAKS = [/(?<=[;；]) ?/g, / (?=else )/g, /(?<=[,，]) ?/g, / (?=[⊴=≡] )/g];
const ANY_BREAK = / (?!\})|(?=\p{sc=Han})/gu;

/**
 * Where each row of a text begins and ends. Rows after the first are indented by two columns.
 * @param {string} text @param {number} columns @returns {[number, number][]}
 */
export function rows(text, columns, start = 0) {
  const room = columns - (start ? 2 : 0);
  if (span(text.slice(start)) <= room) return [[start, text.length]];
  /** @param {RegExp} pattern @param {number} least */
  const lastBreak = (pattern, least) =>
    [...text.matchAll(pattern)]
      .map(({ index }) => index)
      .findLast((at) => at > start + least && span(text.slice(start, at)) <= room);
  const best = BREAKS.map((pattern) => lastBreak(pattern, room / 5)).find(Boolean);
  const end = best ?? lastBreak(ANY_BREAK, 0) ?? start + Math.max(1, room);
  return [[start, end], ...rows(text, columns, end + +(text[end] === " "))];
}

/** @param {string} text As Python wrote it. @param {{goal: string}} goal */
export function lineAloud(text, goal) {
  const words = say.aloud;
  /** A sign must come before any shorter one that it starts with. @type {Record<string, string>} */
  const signs = {
    "⊴-refl": words.itself(),
    "<⊴": words.byHeads(),
    "≡⊴": words.byTails(),
    "::": words.hasType(),
    ":": words.cons(),
    "++": words.append(),
    "⊴": words.below(),
    "∈": words.member(),
    "∃": words.some(),
    "∀": words.every(),
    "∨": words.either(),
    "∧": words.both(),
    "→": words.implies(),
    "⇒": words.implies(),
    "|": words.guard(),
    "?": words.unknown(),
    "==": words.equal(),
    "=": words.equal(),
    "<": words.less(goal),
    ">": words.greater(goal),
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
  };
  const escaped = Object.keys(signs).map((sign) => sign.replace(/[+|?[\]]/g, "\\$&"));
  return text
    .replace(/max/g, goal.goal === "smallest" ? "min" : "max")
    .replace(/(?<=\]|xss) :/g, ",")
    .replace(/\[(\[\]|[^\]]+)\]/g, (_, item) => words.only({ item }))
    .replace(new RegExp(escaped.join("|"), "g"), (sign) => ` ${signs[sign]} `)
    .replace(/\s+/g, " ")
    .trim();
}

/** A sentence, whose bits of code are put in words if it is for speech. @param {string} text @param {Summary & Wording} summary */
export const withCodeAloud = (text, summary) =>
  summary.spoken
    ? text
        .replace(
          /\+\+|\[\]|[·′§⊴]|(?<=\w)[:+](?=\w)|(?<=k)-/g,
          (sign) => ` ${lineAloud(sign, terms(summary))} `,
        )
        .replace(/ +(?=[ .,])/g, "")
    : text;
