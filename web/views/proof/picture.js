// The input as bars. Beneath it are the reader's choices and the answer of `alter`, as cells or as
// the paper's constructors. At the end the two results close up, to be compared.

import { say as names } from "../../generated/words/picture.js";
import { say } from "../../generated/words/proof.js";
import { bar, cell, DROPPED, hillside, level, pointer } from "../../picture/bars.js";
import { box, text, withRole } from "../../picture/shapes.js";
import { terms } from "../../words/values.js";
import { compared, GAP } from "../shared/compared.js";
import { buttonColumns, minWidth, underButtons } from "../shared/crossing.js";
import { constructorRows, constructors } from "./constructors.js";
import { results } from "./results.js";
import { besideRow, GUTTER, overRow } from "./row-names.js";
import { remains } from "./sentences.js";

/** @import { ProofScene, ProofSummary } from "../../generated/scenes.js" */
/** @import { Columns } from "../../picture/columns.js" */
/** @import { Shape, Size } from "../../picture/types.js" */
/** @import { Piece } from "../../words/values.js" */
/** @import { RowName } from "./row-names.js" */

const TITLE = 17;

/** @typedef {{scene: ProofScene, summary: ProofSummary, columns: Columns, x: number, top: number, h: number}} Players */

/** @param {string} player @param {string} name @param {number} y @param {Players} players */
const title = (player, name, y, { x, columns }) =>
  text(player, name, x, y, "start bold", 12.5, columns.right - x);

/** A row of cells for each player, under the bars that they stand for. @param {Players} players */
function choices(players) {
  const {
    scene: { ys, answer },
    summary,
    columns,
    top,
    h,
  } = players;
  const [{ mono, crossed }, theirs, ours] = [
    summary,
    top + TITLE + 3,
    top + 2 * TITLE + h + GAP - 3,
  ];
  /** @param {string} player @param {Piece} piece @param {number} y @param {string} look */
  const choice = (player, piece, y, look) =>
    cell(
      `${player} ${piece[0]}`,
      piece[1],
      { ...columns.bar(piece), y, h },
      look,
      Math.min(columns.size, h * 0.6),
    );
  const you = mono ? say.theirs({ theirs: remains(mono.theirs, summary, 20) }) : say.you();
  return [
    title("theirs", you, theirs - 7, players),
    title("ours", say.rival(), ours - 7, players),
    ...ys.map((piece, i) =>
      choice("theirs", piece, theirs, crossed.includes(i) ? DROPPED : "waiting"),
    ),
    ...ys
      .slice(answer.length)
      .map((piece) =>
        box(`slot ${piece[0]}`, columns.bar(piece).x, ours, columns.width, h, "faint hollow"),
      ),
    ...answer.map((del, i) => choice("ours", ys[i], ours, del === "del" ? DROPPED : "result")),
  ];
}

/** @param {Players} players @param {number} y */
const closedUp = ({ scene, summary, columns, h }, y) => {
  const { theirs, ours, difference } = results(scene, summary);
  const upper = { pieces: theirs, key: "theirs", look: "waiting" };
  return compared([upper, { pieces: ours, key: "ours", look: "result" }], difference, columns, {
    top: y,
    h,
  });
};

/** The height of the two results, with a title above and another beneath. @param {number} h */
const withTitles = (h) => 2 * (TITLE + h) + GAP;

/** @param {Players} players */
function outcome(players) {
  const { summary, top, h } = players;
  const [theirs, ours] = [summary.mono?.theirs, summary.mono?.ours].map((list = "") =>
    remains(list, summary, 20),
  );
  return [
    title("theirs", say.theirs({ theirs }), top + TITLE - 4, players),
    ...closedUp(players, top + TITLE + 3),
    title("their result", say.ours({ ours }), top + withTitles(h) + 2, players),
  ];
}

/**
 * What stands beneath the bars, and how much height that takes.
 * @typedef {{height: number, left?: number, draw(players: Players): Shape[]}} Beneath
 */

/** @param {ProofScene} scene @param {number} h @returns {Beneath} */
const inCells = ({ rule }, h) => ({
  height: withTitles(h),
  draw: rule === "done" ? outcome : choices,
});

/** @param {ProofScene} scene @param {ProofSummary} summary @param {number} h @param {number} width @returns {Beneath} */
function inSymbols(scene, summary, h, width) {
  const [isOver, isWide] = [
    scene.rule === "done",
    width >= Math.max(580, minWidth(summary) + GUTTER + 10),
  ];
  // Once the game is over, `ft` has done its work, and gives its room to the results.
  const rows = constructorRows(scene, summary).slice(+isOver);
  const step = isWide ? 31 : 35;
  const forResults = isWide ? 2 * h + GAP + 8 : withTitles(h);

  /** @param {Players} players */
  function draw(players) {
    const { columns, top, x } = players;
    /** @param {RowName} name @param {number} middle Of its row. @param {number} over The baseline, if it is not beside the row. */
    const named = (name, middle, over) =>
      isWide
        ? besideRow(name, columns.edge(0) - 8, middle)
        : overRow(name, { x, right: width - 2 }, over);
    const written = rows.flatMap((row, i) => {
      const [{ name, type, note }, y] = [row, top + i * step];
      return [
        ...named({ key: name, terms: [`${name} :: ${type}`, name], note }, y + 15, y + 11),
        ...constructors(row, columns, y + (isWide ? 20 : 27), width - (isWide ? 8 : 2)),
      ];
    });
    if (!isOver) return written;
    const y = top + rows.length * step + (isWide ? 7 : TITLE + 3);
    return [
      ...written,
      ...named({ key: "theirs", terms: ["dels xs ds"], note: say.you() }, y + h / 2, y - 7),
      ...closedUp(players, y),
      ...named(
        { key: "ours", terms: ["dels xs (alter ds ft)"], note: say.rival() },
        y + 1.5 * h + GAP,
        y + 2 * h + GAP + 15,
      ),
    ];
  }
  return {
    height: rows.length * step + (isOver ? forResults : 0),
    left: isWide ? GUTTER : undefined,
    draw,
  };
}

/**
 * @param {ProofScene} scene @param {ProofSummary} summary @param {Size} size
 * @param {boolean} symbols Whether to write the paper's constructors. @returns {Shape[]}
 */
export function picture(scene, summary, { width, height }, symbols) {
  const [{ ys, at, relation }, { foot }, isLow] = [scene, summary, height < 340];
  const h = isLow ? (symbols && width < 580 ? 20 : 26) : symbols ? 28 : 36;
  const beneath = symbols ? inSymbols(scene, summary, h, width) : inCells(scene, h);
  const top = height - 8 - beneath.height;
  const columns = buttonColumns(summary, width, {
    top: 38,
    base: top - (isLow ? 27 : 34),
    left: beneath.left,
  });
  const { left, pitch, edge } = columns;
  const size = isLow ? Math.min(columns.size, 18) : columns.size;
  const x = Math.max(left, Math.min(edge(0) + pitch * 0.08, width / 2 - 150));
  return [
    underButtons(columns),
    ...(at === null
      ? []
      : withRole("focus", box("focus", edge(at), 32, pitch, height - 36, "waiting tint behind"))),
    ...hillside(columns, ys.slice(0, foot + 1).reverse()),
    ...ys.map((piece, i) => ({
      ...bar(piece, columns.bar(piece), i < foot ? "stacked" : i > foot ? "waiting" : "pop", size),
      strike: +(symbols && summary.crossed.includes(i)), // Otherwise a row of cells shows the crosses.
    })),
    ...(at !== null && relation ? level(columns, ys[at], ys[at + 1], "ink") : []),
    ...pointer(columns, columns.bar(ys[foot]), names.foot(terms(summary)), foot),
    ...beneath.draw({ scene, summary, columns, x, top, h }),
  ];
}
