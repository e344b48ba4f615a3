// Two lists, one above the other, with the first place at which they differ marked.

import { cell } from "../../picture/bars.js";
import { box, text, widthOf } from "../../picture/shapes.js";
import { label } from "../../words/values.js";

/** @import { Difference } from "../../generated/scenes.js" */
/** @import { Columns } from "../../picture/columns.js" */
/** @import { Shape } from "../../picture/types.js" */
/** @import { Piece } from "../../words/values.js" */

/** The room between the two rows, for the signs. */
export const GAP = 18;

/** @typedef {{pieces: Piece[], key: string, look: string}} ComparedList */

/**
 * Each list starts in the first column. The sign beneath an element compares it with the one below.
 * @param {[ComparedList, ComparedList]} lists @param {Difference | null} difference
 * @param {Columns} columns @param {{top: number, h: number}} rows @returns {Shape[]}
 */
export function compared(lists, difference, columns, { top, h }) {
  const { edge, shows, pitch, width: w, right } = columns;
  const [upper, lower] = lists.map(({ pieces }) => pieces);
  const cells = lists.flatMap(({ pieces, key, look }, row) =>
    pieces.flatMap(([position, text], place) => {
      const at = { x: edge(place) + (pitch - w) / 2, y: top + row * (h + GAP), w, h };
      const size = Math.min(columns.size, Math.max(11, h * 0.6));
      return shows(place) ? cell(`${key} ${position}`, text, at, look, size) : [];
    }),
  );
  const y = top + h + GAP / 2 + 4.5;
  const ties = [...Array(difference?.place ?? upper.length).keys()]
    .filter(shows)
    .map((place) => text(`tie ${place}`, "=", edge(place) + pitch / 2, y, "mono", 13));
  if (!difference || !shows(difference.place)) return [...cells, ...ties];

  const { place, relation } = difference;
  /** A sign that is wider than its column runs on to the right. @param {string} wording */
  const sign = (wording) => {
    const shape = text(`difference ${place}`, wording, 0, y, "ink mono bold", 13);
    return { ...shape, x: edge(place) + Math.max(pitch, widthOf(shape)) / 2 };
  };
  const whole = sign(`${label(upper[place])} ${relation} ${label(lower[place])}`);
  return [
    box(`differing ${place}`, edge(place), top - 3, pitch, 2 * h + GAP + 6, "result tint behind"),
    ...cells,
    ...ties,
    whole.x + widthOf(whole) / 2 <= right ? whole : sign(relation),
  ];
}
