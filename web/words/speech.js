// Text for a screen reader. It skips signs in a live region, and reads "988" as a quantity.

import { say } from "../generated/words/speech.js";

/** @import { Caption, LazyText } from "./format.js" */

/** The most words that one step may take. */
const MAX_WORDS = 25;
/** Chinese has no spaces, and about two characters to a word. */
const WORD = /\p{sc=Han}{1,2}|[^\s\p{sc=Han}，。：；、]+/gu;

/**
 * A summary, or whatever else says how to word a list. One with `spoken` asks for speech, in which
 * a list may have at most that many elements.
 * @typedef {{kind: string, spoken?: number}} Wording
 */
/** @typedef {<Of extends Wording>(summary: Of) => Of} Voice Marks a summary as being for speech. */

/** @param {string} text */
export const countWords = (text) => text.match(WORD)?.length ?? 0;

/**
 * Makes a text with its signs as words, and its lists element by element.
 * @param {(voiced: Voice) => string} text
 */
export function aloud(text, elements = 32) {
  /** @type {Record<string, LazyText>} */
  const signs = { "<": say.less, ">": say.greater, "=": say.equal, "+": say.plus };
  const said = text((summary) => ({ ...summary, spoken: elements }));
  return said.replace(/(?<= )[<>=+](?= )/g, (sign) => signs[sign]());
}

/** A caption's headline, with as many whole sentences of its detail as one step has room for. @param {(voiced: Voice) => Caption} caption */
export function concise(caption) {
  let [text, elements] = ["", 16];
  do text = aloud((voiced) => caption(voiced).head, elements);
  while (countWords(text) > MAX_WORDS && --elements);
  for (const sentence of aloud((voiced) => caption(voiced).detail, 12).split(/(?<=[.?] |[。？])/)) {
    if (countWords(`${text} ${sentence}`) > MAX_WORDS) break;
    text += ` ${sentence.trim()}`;
  }
  return text.trim();
}

/** A list that Python has written, or that `brief` has cut, element by element. @param {string} list @param {Wording} wording */
export function spelt(list, { kind, spoken = 0 }) {
  const [start, end] = list.split("…");
  const isText = kind === "digits" || kind === "letters";
  const all = isText ? [...start] : start.replace(/[[\]"]/g, "").split(", ");
  if (end && !isText && all[1]) all.pop(); // The cut may have gone through it.
  const some = all.slice(0, spoken).join(isText ? " " : ", ");
  return end || all.length > spoken ? say.more({ some }) : some;
}
