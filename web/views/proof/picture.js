// The input as bars. Beneath it are the reader's crosses, and then the answer of `alter`.

import { say as names } from "../../generated/words/picture.js";
import { say } from "../../generated/words/proof.js";
import { bar, cell, DROPPED, hillside, level, pointer } from "../../picture/bars.js";
import { box, text, withRole } from "../../picture/shapes.js";
import { terms } from "../../words/values.js";
import { buttonColumns } from "../shared/crossing.js";
import { remains } from "./sentences.js";

/** @import { ProofScene, ProofSummary } from "../../generated/scenes.js" */
/** @import { Shape, Size } from "../../picture/types.js" */
/** @import { Piece } from "../../words/values.js" */

/** @param {ProofScene} scene @param {ProofSummary} summary @param {Size} size @returns {Shape[]} */
export function picture({ rule, ys, answer, at, relation }, summary, { width, height }) {
  const { foot, crossed, mono } = summary;
  const h = height < 340 ? 26 : 36;
  const ours = height - h - 12;
  const theirs = ours - h - 28;
  const columns = buttonColumns(summary, width, 44, theirs - 58);
  const { left, right, size, pitch, edge } = columns;

  /** @param {string} player @param {Piece} piece @param {number} y @param {string} look */
  const choice = (player, piece, y, look) =>
    cell(
      `${player} ${piece[0]}`,
      piece[1],
      { ...columns.bar(piece), y, h },
      look,
      Math.min(size, h * 0.55),
    );
  /** @param {string} player @param {string} name @param {number} y */
  const title = (player, name, y) => {
    const x = Math.max(left, Math.min(edge(0) + pitch * 0.08, width / 2 - 130));
    return text(player, name, x, y - 8, "start bold", 12.5, right - x);
  };
  const isOver = rule === "done" && mono;
  return [
    ...(at === null
      ? []
      : withRole("focus", box("focus", edge(at), 38, pitch, height - 44, "waiting tint behind"))),
    ...hillside(columns, ys.slice(0, foot + 1).reverse()),
    ...ys.map((piece, i) =>
      bar(piece, columns.bar(piece), i < foot ? "stacked" : i > foot ? "waiting" : "pop", size),
    ),
    ...(at !== null && relation ? level(columns, ys[at], ys[at + 1], "ink") : []),
    ...pointer(columns, columns.bar(ys[foot]), names.foot(terms(summary)), foot),
    title(
      "theirs",
      mono ? say.theirs({ theirs: remains(mono.theirs, summary, 20) }) : say.you(),
      theirs,
    ),
    title("ours", isOver ? say.ours({ ours: remains(mono.ours, summary, 20) }) : say.rival(), ours),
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
