// What stands around the two lists: their names, their ends, and the bend between them.

import { say as words } from "../../generated/words/zipper.js";
import { leavesEarly, path, text, withRole } from "../../picture/shapes.js";
import { number } from "../../words/format.js";
import { terms } from "../../words/values.js";

/** @import { Shape } from "../../picture/types.js" */
/** @import { Layout } from "./layout.js" */
/** @import { Motion } from "./motions.js" */
/** @import { Track } from "./track.js" */

const say = words.picture;

const LISTS = ["xs", "ys"];

/**
 * After each row: `[]` if its list is empty, or how many cells do not fit.
 * @param {[number, number]} lengths @param {Track} track @param {Motion["towards"]} [towards]
 */
export function rowEnds(lengths, { count, x0, w, h, size, top, ysTop, right }, towards) {
  const ends = lengths.flatMap((length, row) => {
    const y = (row ? ysTop : top) + h / 2;
    if (length > count)
      return text(`more ${row}`, `+${number(length - count)}`, right, y + 4, "end", 12);
    if (length) return [];
    const empty = text(`empty ${row}`, "[]", x0 + w / 2, y + size * 0.33, "mono", size, w);
    return towards === LISTS[row] ? leavesEarly(empty) : empty;
  });
  return withRole("list", ...ends);
}

/** An arrow round the bend, for a step that moves cells that way. @param {Track} track @param {Motion["towards"]} towards @param {string} look */
export function bend({ x0, top, ysTop, h, reach }, towards, look) {
  if (!towards) return [];
  const tall = ysTop - top;
  const head = { xs: "M-8-3L0 0l-6 6", ys: `M-8 ${tall + 3}L0 ${tall}l-6-6` }[towards];
  const d = `M0 0C${-reach} 0 ${-reach} ${tall} 0 ${tall}${head}`;
  return withRole(
    "list",
    path(`bend to ${towards}`, d, x0 - 5, top + h / 2, `${look} thick behind`),
  );
}

/** Names the head of xs. It makes way for the next cell, which passes its place. @param {Layout} layout */
export function topMark({ scene, track: { x0, top } }) {
  const [count] = scene.lengths;
  const mark = text(`top ${count}`, say.top(), x0 - 6, top + 1, "stacked end bold", 12);
  return count
    ? withRole("order", { ...mark, during: [0, 0.08], enter: { during: undefined } })
    : [];
}

/** At the end there are no two lists, but only the result. @param {Layout} layout */
function resultName({ track, columns }) {
  const { hasNotes, indent, ysTop, h } = track;
  const y = hasNotes ? ysTop + h / 2 + 5 : ysTop - 8;
  return text(
    "the result",
    say.result(),
    columns.left + indent,
    y,
    "result start bold",
    hasNotes ? 15 : 12,
  );
}

/** `xs` and `ys`, each with a few words beneath it if there is room. @param {Layout} layout */
export function rowNames(layout) {
  const { scene, summary, track, columns } = layout;
  if (scene.rule === "done") return withRole("list", resultName(layout));
  const { top, ysTop, h, indent } = track;
  const [left, room] = [columns.left + indent, track.left - columns.left - 6];
  const looks = ["stacked", ""];
  const middles = [top + h / 2, ysTop + h / 2];
  /** @param {number} row @param {number} below Its middle. */
  const name = (row, below) =>
    text(
      `list ${row}`,
      LISTS[row],
      left,
      middles[row] + below,
      `${looks[row]} start mono bold`,
      17,
    );
  if (!track.hasNotes) return withRole("list", name(0, 5), name(1, 5));
  /** @param {number} row @param {string} words */
  const note = (row, words) =>
    text(`note ${row}`, words, left, middles[row] + 14, "start", 12.5, room);
  const stack = text("stack", say.stack(), left + 28, middles[0] - 3, "start", 12.5);
  return [
    ...withRole("list", stack, name(0, -3)),
    ...withRole("order", note(0, say.backwards(terms(summary)))),
    ...withRole("list", name(1, -3), note(1, say.unread())),
  ];
}
