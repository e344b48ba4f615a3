// The derivation so far, and beside or beneath it what its last line means on the input.

import { placeColumns } from "../../picture/columns.js";
import { clamp, line, path, text, widthOf } from "../../picture/shapes.js";
import { derivation } from "./derivation.js";
import { listsOf } from "./lists.js";
import { beneathBars, cursorOf, namedBars } from "./named-bars.js";
import { checked, sourceOf } from "./sentences.js";
import { chainTo } from "./steps.js";

/** @import { CalculationScene, CalculationSummary, Diagram } from "../../generated/scenes.js" */
/** @import { Shape, Size } from "../../picture/types.js" */

/** @typedef {{left: number, right: number, top: number, bottom: number}} Room */

const FOOTER = 20;
/** The height that a diagram wants, beneath a derivation of at least five rows. */
const DIAGRAM = 200;

/** @param {Diagram} diagram @param {CalculationSummary} ofRun @param {Room} room @returns {Shape[]} */
function meaning(diagram, ofRun, room) {
  const summary = { ...ofRun, n: Math.max(1, diagram.bars.length) };
  const isRoomy = room.bottom - room.top > 220;
  const [size, leastBar] = isRoomy ? [16, 40] : [12, 20];
  const top = room.top + (diagram.pointed || diagram.zipper.length ? 30 : 8);
  const free = room.bottom - top - beneathBars(size);
  const lists = listsOf(diagram, free - leastBar);
  const base = top + clamp(free - lists.height, 12, 150);
  const area = { left: room.left + 12, right: room.right - 12, top, base };
  const focus = diagram.difference?.place ?? cursorOf(diagram);
  const placed = placeColumns(summary, area, focus);
  const columns = { ...placed, size: Math.min(placed.size, size) };
  return [
    ...namedBars(diagram, columns, room),
    ...lists.draw({ ...room, diagram, summary, columns, top: base + beneathBars(size) }),
  ];
}

/** What the variables stand for, and the check that Python has made. @param {CalculationScene} scene @param {CalculationSummary} summary @param {Room} room */
function footer(scene, summary, { left, right, bottom }) {
  const [{ diagram, holds }, y] = [scene, bottom + 13];
  const opening = chainTo(scene.frame, summary)[0].text;
  const [hasSuccessor, isBaseCase] = [/1\+k|¹⁺ᵏ/.test(opening), opening.includes("⁰")];
  const k =
    diagram?.k == null || isBaseCase
      ? ""
      : hasSuccessor
        ? `1+k = ${1 + diagram.k}`
        : `k = ${diagram.k}`;
  const count = text("k", k, left, y, "start mono ink bold", 12);
  const x = left + widthOf(count) + (k ? 6 : 0);
  const source = text("source", sourceOf(scene), x, y, "start", 11);
  const verdicts = [24, 12, 0].map((most) =>
    text("check", most ? checked(scene, summary, most) : "", right, y, "end", 11),
  );
  const verdict =
    verdicts.find((one) => x + widthOf(source) + 22 + widthOf(one) < right) ?? verdicts[2];
  const tick = holds ? "M-13-4l3 3 6-7" : "M-12-8l7 7m0-7l-7 7";
  return [
    count,
    source,
    path("tick", tick, right - widthOf(verdict), y, holds ? "result" : "pop"),
    verdict,
  ];
}

/** @param {CalculationScene} scene @param {CalculationSummary} summary @param {Size} size @returns {Shape[]} */
export function picture(scene, summary, { width, height }) {
  const { frame, diagram } = scene;
  const isWide = width >= 620;
  const [left, bottom] = [isWide ? 18 : 8, height - FOOTER];
  const right = width - left;
  const middle = isWide && diagram ? Math.min(width * 0.55, 620) : right;
  const tall = !diagram ? bottom : isWide ? height - 6 : clamp(bottom - DIAGRAM, 101, 190);
  const lines = derivation(frame, summary, { left, width: middle - left, height: tall });
  const room =
    isWide && diagram
      ? { left: middle + 18, right: right - 8, top: 10, bottom }
      : { left, right, top: Math.max(tall, lines.bottom) + 2, bottom };
  const divider = isWide
    ? line("divider", middle + 8, 12, 0, height - 24, "faint")
    : line("divider", left, room.top, right - left, 0, "faint");
  return [
    ...lines.shapes,
    ...(diagram ? [divider, ...meaning(diagram, summary, room)] : []),
    ...(scene.holds === null ? [] : footer(scene, summary, room)),
  ];
}
