// The paper's notation.

import { label, terms } from "../../words/values.js";

/** @import { Summary } from "../../generated/scenes.js" */
/** @import { Piece } from "../../words/values.js" */
/** @import { Equation } from "../types.js" */

const MOST = 22; // Characters of a list that a call shows.

/** A list, head first. @param {Piece[]} pieces @param {number} length */
export function list(pieces, length = pieces.length) {
  const shown = [];
  for (const piece of pieces) {
    if (shown.join().length > MOST - 4 && length > shown.length + 1) break;
    shown.push(label(piece));
  }
  return `[${[...shown, ...(shown.length < length ? ["…"] : [])]}]`;
}

/** @type {Record<string, string>} */
const FLIPS = { "≥": "≤", "<": ">", ">": "<", max: "min" };

/** Each sign is as long as its opposite, so a place in the text stays put. @param {string} text @param {Summary} summary */
export const forGoal = (text, { smallest }) =>
  smallest ? text.replace(/[≥<>]|max/g, (sign) => FLIPS[sign]) : text;

/** @typedef {[text: string, spoken: (values: {goal: string}) => string, ...rules: (string | number)[]]} EquationRow */

/**
 * Equations for the reader's goal, with the live ones marked.
 * @param {EquationRow[]} rows @param {string | number | null} rule @param {Summary} summary
 * @returns {Equation[]}
 */
export const equations = (rows, rule, summary) =>
  rows.map(([text, spoken, ...rules]) => ({
    text: forGoal(text, summary),
    spoken: spoken(terms(summary)),
    live: rules.some((name) => name === rule),
  }));
