// A run of gsolve as a table to fill in, and then its answers. It is all black on white.

import { say as predict } from "../../generated/words/predict.js";
import { say as words } from "../../generated/words/save.js";
import { Failure } from "../../runtime/errors.js";
import { pick } from "../../words/format.js";
import { terms } from "../../words/values.js";

/** @import { Scene, Summary } from "../../generated/scenes.js" */
/** @import { Frame } from "../../views/types.js" */
/** @import { Piece } from "../../words/values.js" */
/** @import { Primitive, Sheet, TextPrimitive } from "./types.js" */

const say = words.sheet;

/** A4. The content ends high enough to fit on US Letter too. */
const PAGE = { width: 595, height: 842 };
const [LEFT, RIGHT, BOTTOM] = [48, 547, 752];
const COLUMN_EDGES = [LEFT, 88, 164, 197, 372, RIGHT];
const MAX_ELEMENTS = 16;
const MAX_CHARACTERS = 64;
const BLACK = { colour: "000000", opacity: 1 };
const RULES = /** @type {const} */ (["reverse", "drop", "pop", "push"]);

/**
 * @param {string} text
 * @param {number} x
 * @param {number} y
 * @param {number} width
 * @param {number} height
 * @param {Partial<TextPrimitive>} style
 * @returns {TextPrimitive}
 */
function textBox(text, x, y, width, height, style = {}) {
  const room = { width, height };
  return {
    kind: "text",
    name: "",
    text,
    x,
    y,
    room,
    size: 11,
    fill: BLACK,
    anchor: "start",
    ...style,
  };
}

/**
 * @param {string} text
 * @param {number} y
 * @param {number} height
 * @param {Partial<TextPrimitive>} [style]
 */
const fullWidthText = (text, y, height, style) =>
  textBox(text, LEFT, y, RIGHT - LEFT, height, style);

/**
 * @param {string[]} cells
 * @param {number} y
 * @param {number} height
 * @param {boolean} heading
 * @returns {Primitive[]}
 */
const row = (cells, y, height, heading) =>
  cells.flatMap((text, i) => {
    const [x, width] = [COLUMN_EDGES[i], COLUMN_EDGES[i + 1] - COLUMN_EDGES[i]];
    const stroke = { ...BLACK, width: heading ? 1.2 : 0.6, dashed: false };
    const style = heading ? { bold: true, size: 9.5 } : { mono: i > 1 };
    return [
      { kind: "box", name: "", x, y, width, height, radius: 0, stroke },
      textBox(text, x + 5, y + 1, width - 10, height - 2, style),
    ];
  });

/** A label with a space in it is quoted, or it would be read as two. @param {Piece[]} pieces */
const joinLabels = (pieces) =>
  pieces.map(([, label]) => (/\s/.test(label) ? `"${label}"` : label)).join(" ");

/** @param {Scene} scene */
const cellsOf = ({ frame, rule, k, xs, ys }) => [
  `${frame}`,
  pick(predict.choices, rule)?.() ?? "",
  `${k}`,
  joinLabels(xs) || say.empty(),
  joinLabels(ys) || say.empty(),
];

/**
 * @param {Primitive[]} above
 * @param {number} top
 * @param {string[][]} rows
 * @param {string} footer
 * @returns {Sheet}
 */
function page(above, top, rows, footer) {
  const height = Math.min(30, (BOTTOM - top - 56) / rows.length);
  const headings = [say.step(), say.rule(), "k", say.stack(), say.unread()];
  const primitives = [
    ...above,
    ...row(headings, top, 22, true),
    ...rows.flatMap((cells, i) => row(cells, top + 22 + i * height, height, false)),
    fullWidthText(footer, top + 32 + rows.length * height, 24, { bold: true, size: 13 }),
  ];
  return { ...PAGE, primitives };
}

/** @param {Scene} first @param {Summary} summary */
export function requireFitsPage({ ys }, { n }) {
  if (n > MAX_ELEMENTS || joinLabels(ys).length > MAX_CHARACTERS)
    throw new Failure(() => say.tooLong({ most: MAX_ELEMENTS }));
}

/** @param {Frame[]} frames @param {string} puzzle The task, in a sentence. */
export function worksheet(frames, puzzle) {
  const [{ summary }] = frames;
  const rows = frames.slice(0, -1).map(({ scene }) => cellsOf(scene));
  const blank = rows.map((cells, i) => (i ? [cells[0], "", "", "", ""] : cells));
  const title = (/** @type {string} */ text) =>
    textBox(text, LEFT, 40, 310, 26, { bold: true, size: 17 });
  const task = fullWidthText(puzzle, 68, 36, { size: 13 });
  const rules = RULES.flatMap((rule, i) => {
    const text = say.means({
      does: predict.glosses[rule](),
      when: predict.meanings[rule](terms(summary)),
    });
    return [
      textBox(predict.choices[rule](), LEFT + 12, 146 + i * 16, 72, 16, { bold: true, size: 10 }),
      textBox(text, LEFT + 88, 146 + i * 16, RIGHT - LEFT - 88, 16, { size: 10 }),
    ];
  });
  const name = textBox(`${say.name()} ${"_".repeat(24)}`, 372, 44, RIGHT - 372, 16, { size: 10 });
  const how = fullWidthText(say.how(), 104, 40, { size: 10 });
  return [
    page(
      [title(say.title()), name, task, how, ...rules],
      220,
      blank,
      `${say.result()} ${"_".repeat(30)}`,
    ),
    page(
      [title(say.answers()), task],
      120,
      rows,
      `${say.result()} ${summary.result || say.empty()}`,
    ),
  ];
}
