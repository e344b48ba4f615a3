// The name of a row: a term of the paper, and a few words.

import { text, widthOf } from "../../picture/shapes.js";

/** @import { Shape } from "../../picture/types.js" */

/** The room for names beside the rows. */
export const GUTTER = 176;

/** @typedef {{key: string, terms: string[], note: string}} RowName The first term that fits is used. */

/** On two lines, which end at `x`. @param {RowName} name @param {number} x @param {number} middle @returns {Shape[]} */
export function besideRow({ key, terms, note }, x, middle) {
  const labels = terms.map((term) =>
    text(`term ${key}`, term, x, middle - 2, "end mono ink bold", 11.5),
  );
  const term = labels.find((label) => widthOf(label) < x) ?? labels[labels.length - 1];
  return [term, text(`note ${key}`, note, x, middle + 11, "end", 11.5, x - 4)];
}

/** On one line. @param {RowName} name @param {{x: number, right: number}} room @param {number} y @returns {Shape[]} */
export function overRow({ key, terms, note }, { x, right }, y) {
  const lines = terms.map((term) => {
    const label = text(`term ${key}`, term, x, y, "start mono", 11);
    return [label, text(`note ${key}`, note, x + widthOf(label) + 10, y, "start bold", 11)];
  });
  return lines.find(([, words]) => words.x + widthOf(words) < right) ?? lines[lines.length - 1];
}
