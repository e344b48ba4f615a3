// The puzzle, played. The reader crosses out, and what remains closes up beneath.

import { html, nothing } from "lit/html.js";
import { say } from "../../generated/words/puzzle.js";
import { clip } from "../../picture/draw.js";
import { labelSize } from "../../picture/row.js";
import { line, text } from "../../picture/shapes.js";
import { brief, label, terms } from "../../words/values.js";
import crossing from "../shared/crossing.css";
import { buttons, clear, columns, cross, minWidth } from "../shared/crossing.js";
import { listed } from "../shared/phrases.js";
import styles from "./puzzle.css";

/** @import { PuzzleScene, PuzzleSummary, Scene } from "../../generated/scenes.js" */
/** @import { Shape, Size } from "../../picture/types.js" */
/** @import { Caption } from "../../words/format.js" */
/** @import { View, ViewInput, ViewModule } from "../types.js" */

/** @param {PuzzleScene} scene @param {PuzzleSummary} summary @param {Size} size @returns {Shape[]} */
function picture({ rule, ys, differs }, summary, { width, height }) {
  const { pitch, w, x } = columns(summary.n, width);
  const size = labelSize(summary, pitch);
  const [top, base, row] = [22, height - 126, height - 62];
  const kind = /** @type {const} */ ("piece");
  const bars = summary.input.map(([i, name, rise]) => {
    const [h, gone] = [14 + rise * (base - top - 14), summary.crossed.includes(i)];
    const face = { text: clip(name, size, pitch - 2), size, drop: h + 19, strike: +gone };
    return {
      key: `element ${i}`,
      kind,
      look: gone ? "pop gone" : "stacked",
      x: x(i),
      y: base - h,
      w,
      h,
      ...face,
    };
  });
  const packed = (/** @type {number} */ place) => x(place + (summary.n - ys.length) / 2);
  const remaining = ys.map(([i, name], place) => {
    const look = rule === "done" ? "result tile" : place === differs ? "pop tile" : "stacked tint";
    const face = { text: clip(name, size, w), size, drop: 17 };
    return { key: `kept ${i}`, kind, look, x: packed(place), y: row, w, h: 34, ...face };
  });
  const at = differs === null ? null : Math.min(width - 70, Math.max(70, packed(differs) + w / 2));
  return [
    ...bars,
    line("rule", 16, row - 26, width - 32, 0, "faint"),
    text("remains", say.remains(), width / 2, row - 8, "", 13),
    ...remaining,
    ...(at === null ? [] : [text("beaten", say.beatenHere(), at, row + 51, "pop bold", 13)]),
  ];
}

/** @param {PuzzleScene} scene @param {PuzzleSummary} summary @returns {Caption} */
function words({ ys, remains, differs }, summary) {
  const { missing, crossed, k } = summary;
  const values = {
    ...terms(summary),
    k,
    missing,
    remains: ys.length ? brief(remains) : say.empty(),
  };
  if (missing)
    return missing < 0
      ? say.tooMany({ extra: -missing })
      : (crossed.length ? say.playing : say.start)(values);
  if (differs === null) return say.done(values);
  return say.beaten({ ...values, same: differs, place: differs + 1, x: label(ys[differs]) });
}

/** @satisfies {View} */
const view = {
  still: true,
  picture,
  words,
  minWidth,
  /** @param {Scene} scene @param {PuzzleSummary} summary */
  described: ({ ys }, { input, crossed }) =>
    say.described({
      input: listed(input),
      ys: listed(ys),
      crossed: listed(input.filter(([i]) => crossed.includes(i))),
    }),
  gloss: () => "",
  call: () => [],
  equations: () => [],
  /** @param {Scene} _ @param {PuzzleSummary} summary @param {ViewInput} input */
  overlay: (_, summary, input) =>
    input.hasPython || summary.playable ? buttons(summary.input, summary, input) : nothing,
  /** @param {Scene} _ @param {PuzzleSummary} summary @param {ViewInput} input */
  tools: (_, { best, playable }, input) =>
    input.hasPython || playable
      ? html`<p class="tools">${clear(input)}<button class="quiet" @click=${() => cross(best, input)}>${say.answer()}</button></p>`
      : nothing,
};

/** @type {ViewModule} */
export const viewModule = {
  view,
  styles: crossing + styles,
  glossary: { words: say.words, symbols: {} },
  savable: true,
  about: say.about,
};
