// Values, made fit to stand in a sentence.

import { spelt } from "./speech.js";

/** @import { Scene, Summary } from "../generated/scenes.js" */
/** @import { Wording } from "./speech.js" */

/** @typedef {Scene["xs"][number]} Piece An element: its position in the input, its label, and its height from 0 to 1. */

/** A long text by its two ends. A list is cut between its items, if it can be. @param {string} text */
export function brief(text, most = 32) {
  if (text.length <= most) return text;
  const start = [...text.slice(0, most)].slice(0, most - 8).join("");
  const end = [...text.slice(-12)].slice(-6).join("");
  if (!/^\[.*, /.test(start)) return `${start}…${end}`;
  return `${start.slice(0, start.lastIndexOf(", ") + 2)}…${text.slice(-8).match(/, .*/)?.[0] ?? "]"}`;
}

const RTL = "\\p{sc=Hebrew}\\p{sc=Arabic}\\p{sc=Syriac}\\p{sc=Thaana}\\p{sc=Nko}\\p{sc=Adlam}";
const RTL_LETTER = new RegExp(`[${RTL}]\\p{M}*`, "gu");
const RTL_WORDS = new RegExp(`[${RTL}](?:[^,"]*[${RTL}])?\\p{M}*`, "gu");

/** A browser would join neighbouring right-to-left texts, and show them in the opposite order. */
const isolate = (/** @type {string} */ text) => `\u2068${text}\u2069`;

/** One element, safe to put beside others. @param {string} text */
export const isolated = (text) => (text.search(RTL_LETTER) < 0 ? text : isolate(text));

/** A list that Python has written, with its elements in the order of the bars. @param {string} list @param {Wording} wording */
export const inOrder = (list, wording) =>
  wording.spoken
    ? spelt(list, wording)
    : list.replace(wording.kind === "letters" ? RTL_LETTER : RTL_WORDS, isolate);

/** @param {Piece | undefined} piece */
export const label = (piece) => isolated(brief(piece?.[1] ?? "", 16));

/** What a sentence may choose its words by. @param {Summary} summary */
export const terms = ({ smallest, kind }) => ({ goal: smallest ? "smallest" : "largest", kind });

/**
 * The values of one message in a note, which may be that message or include it.
 * @param {unknown} note @param {string} key @returns {Record<string, unknown> | undefined}
 */
export function valuesIn(note, key) {
  if (!Array.isArray(note)) return;
  if (note[0] === key) return note[1];
  return Object.values(note[1])
    .map((part) => valuesIn(part, key))
    .find(Boolean);
}

/** The elements as a list, if they were read from one column of a table. @param {{note?: unknown}} [summary] */
export const columnOf = (summary) => `${valuesIn(summary?.note, "notes.column")?.asList ?? ""}`;
