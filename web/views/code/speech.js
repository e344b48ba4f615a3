// Python, for a screen reader: in a live region it skips signs, and reads "988" as a quantity.

import { html } from "lit/html.js";
import { say as code } from "../../generated/words/code.js";
import { say as speech } from "../../generated/words/speech.js";

/** @import { LazyText } from "../../words/format.js" */

const say = code.signs;

/** @type {Record<string, LazyText>} */
const SIGNS = {
  "<=": say.atMost,
  ">=": say.atLeast,
  "==": speech.equal,
  "!=": say.differs,
  "<": speech.less,
  ">": speech.greater,
  "=": speech.equal,
  "+": speech.plus,
  "-": say.minus,
  "−": say.minus,
  "*": say.times,
  "/": say.over,
  "//": say.over,
  "[": say.open,
  "]": say.close,
  ":": say.colon,
  "(": say.openRound,
  ")": say.closeRound,
};
/** A hyphen between two words is prose, and so is a colon, unless it is in a slice or in quotes. */
const SIGN =
  /[<>=!]=|\/\/|[<>=+−*/[\]]|(?<!\p{L})-|-(?!\p{L})|:(?=[^[\]]*\])(?<=\[[^[\]]*)|(?<=')[:()](?=')/gu;
/** In quotes, as Python writes a string. */
const DIGIT_STRING = /(?<=(["']))\d+(?=\1)/g;

/** @param {string} digits */
export const spaced = (digits) => (/^\d+$/.test(digits) ? [...digits].join(" ") : digits);

/** A sentence that quotes code, with its signs as words. @param {string} text */
export const codeAloud = (text) =>
  text
    .replace(DIGIT_STRING, spaced)
    .replace(SIGN, (sign) => ` ${SIGNS[sign]()} `)
    .replace(/ +(?=[ .,])/g, "");

/** Text on screen whose digit strings are read digit by digit. See `.digit` in code.css. @param {string} text */
export const withDigits = (text) =>
  text
    .split(/(\d)(?=\d)/)
    .map((part, i) => (i % 2 ? html`<span class="digit">${part}</span>` : part));
