// Text for a screen reader. It skips signs in a live region, and reads "988" as a quantity.

import { say } from "../generated/words/speech.js";

/** @import { Caption, LazyText } from "./format.js" */

/** The most words that one step may take. */
const MAX_WORDS = 25;
/** Chinese has no spaces, and about two characters to a word. */
const WORD = /\p{sc=Han}{1,2}|[^\s\p{sc=Han}，。：；、]+/gu;

/** While text is being made for speech, the most elements that a list may have. Otherwise 0. */
export let spokenElements = 0;

/** @param {string} text */
export const countWords = (text) => text.match(WORD)?.length ?? 0;

/** Makes a text with its signs as words, and its lists element by element. @param {LazyText} text */
export function aloud(text, elements = 32) {
  const before = spokenElements;
  spokenElements = elements;
  try {
    /** @type {Record<string, LazyText>} */
    const signs = { "<": say.less, ">": say.greater, "=": say.equal, "+": say.plus };
    return text().replace(/(?<= )[<>=+](?= )/g, (sign) => signs[sign]());
  } finally {
    spokenElements = before;
  }
}

/** A caption's headline, with as many whole sentences of its detail as one step has room for. @param {() => Caption} caption */
export function concise(caption) {
  let [text, elements] = ["", 16];
  do text = aloud(() => caption().head, elements);
  while (countWords(text) > MAX_WORDS && --elements);
  for (const sentence of aloud(() => caption().detail, 12).split(/(?<=[.?] |[。？])/)) {
    if (countWords(`${text} ${sentence}`) > MAX_WORDS) break;
    text += ` ${sentence.trim()}`;
  }
  return text.trim();
}

/** A list that Python has written, or that `brief` has cut, element by element. @param {string} list @param {string} kind */
export function spelt(list, kind) {
  const [start, end] = list.split("…");
  const isText = kind === "digits" || kind === "letters";
  const all = isText ? [...start] : start.replace(/[[\]"]/g, "").split(", ");
  if (end && !isText && all[1]) all.pop(); // The cut may have gone through it.
  const some = all.slice(0, spokenElements).join(isText ? " " : ", ");
  return end || all.length > spokenElements ? say.more({ some }) : some;
}
