// The stack: a tray, open at its top, that holds the very bars that have been pushed.

import { say as names } from "../../generated/words/picture.js";
import { say as words } from "../../generated/words/zipper.js";
import { span } from "../../picture/draw.js";
import { box, line, path, text } from "../../picture/shapes.js";

/** @import { Shape } from "../../picture/types.js" */
/** @import { Layout } from "./layout.js" */

const say = words.picture;
const HEIGHT = 34;

/** @param {Layout} layout @param {string} rule @returns {Shape[]} */
export function stack({ depth, rest, buried, packed, left, base, bars, width, done, right }, rule) {
  const y = base + HEIGHT + 16;
  const ahead = bars.filter(({ seen, place }) => seen && place >= depth);
  const middle = ahead.length ? (ahead[0].x + ahead[ahead.length - 1].x + width) / 2 : left + 80;
  if (done) return [text("result", names.result({ length: rest }), middle, y, "result bold", 14)];

  const [x, w] = [left - 6, depth ? packed(depth - 1) + width - left + 12 : 14];
  const turning = rule === "reverse";
  const look = turning ? "result" : "stacked";
  const name = turning ? say.reversed() : w > 270 ? say.stackInFull() : say.stack();
  const from = x + span(name) * 8.2 + 10;
  // The arrow runs the way that the list is written: from the top down, until it is reversed.
  const arrow =
    x + w - from < 16
      ? []
      : [
          line(`reading ${name}`, from, y - 4, x + w - from, 0, look),
          turning
            ? path(`tip ${name}`, "M-5-4L0 0l-5 4", x + w, y - 4, look)
            : path(`tip ${name}`, "M5-4L0 0l5 4", from, y - 4, look),
        ];
  const unreadAt = Math.min(right - 40, Math.max(middle, from + 44));
  return [
    box("tray", x, base + 2, w, HEIGHT, "stacked tint"),
    line("tray above", x, base + 2, w, 0, "stacked"),
    line("tray below", x, base + 2 + HEIGHT, w, 0, "stacked"),
    line("tray end", x, base + 2, 0, HEIGHT, buried ? "stacked dashed" : "stacked"),
    text("stack", name, x, y + 1, `${look} start bold`, 13),
    ...arrow,
    ...(rest ? [text("unread", say.unread(), unreadAt, y + 1, "bold", 13)] : []),
  ];
}
