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

/** After each row: `[]` if its list is empty, or how many cells do not fit. @param {Layout} layout @param {Motion} motion */
export function rowEnds(
  { scene, track: { count, x0, w, h, size, top, ysTop, right } },
  { towards },
) {
  const ends = scene.lengths.flatMap((length, row) => {
    const y = (row ? ysTop : top) + h / 2;
    if (length > count)
      return text(`more ${row}`, `+${number(length - count)}`, right, y + 4, "end", 12);
    if (length) return [];
    const empty = text(`empty ${row}`, "[]", x0 + w / 2, y + size * 0.33, "mono", size, w);
    return towards === LISTS[row] ? leavesEarly(empty) : empty;
  });
  return withRole("list", ...ends);
}

/** The bend, with an arrow for a step that moves cells round it. @param {Track} track @param {Motion} motion @returns {Shape} */
export function bend({ x0, top, ysTop, h, reach }, { towards, look }) {
  const tall = ysTop - top;
  const curve = `M0 0C${-reach} 0 ${-reach} ${tall} 0 ${tall}`;
  const arrow = towards
    ? { xs: "M-8-3L0 0l-6 6", ys: `M-8 ${tall + 3}L0 ${tall}l-6-6` }[towards]
    : "";
  const drawn = path(
    "bend",
    curve + arrow,
    x0 - 5,
    top + h / 2,
    `${towards ? look : "faint"} thick behind`,
  );
  return { ...drawn, role: "list" };
}

/** `xs` and `ys`, each with a few words beneath it if there is room. @param {Layout} layout */
export function rowNames({ scene, summary, track, columns }) {
  const { top, ysTop, h, indent } = track;
  const [left, room] = [columns.left + indent, track.left - columns.left - 6];
  const isDone = scene.rule === "done";
  const looks = ["stacked", isDone ? "result" : ""];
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
    ...withRole("order", note(0, isDone ? "" : say.backwards(terms(summary)))),
    ...withRole("list", name(1, -3), note(1, isDone ? say.result() : say.unread())),
  ];
}
