// One level of the exhaustive search. Each candidate of the level before heads a column, and under it
// stand its children: the same elements, each with another one crossed out.

import { labelSpan, MAX_SPAN } from "../../picture/columns.js";
import { ADVANCE } from "../../picture/measure.js";
import { clamp, path } from "../../picture/shapes.js";

/** @import { Card, SpecScene, Summary } from "../../generated/scenes.js" */
/** @import { Shape, Size } from "../../picture/types.js" */

const SIZES = [34, 30, 26, 22, 19, 17, 15];
const [GAP, AISLE, STEM] = [3, 14, 16]; // Between cards, between families, and beneath a parent.
const LONGEST = 11; // Cells in a card: the elements that Python sends, and one for the rest.

/**
 * The first so many, but never without the one on the way to the winner.
 * @template {{leads: boolean}} Candidate @param {Candidate[]} items @param {number} most
 */
function some(items, most) {
  const shown = items.slice(0, most);
  const leader = items.find(({ leads }) => leads);
  return !leader || shown.includes(leader) ? shown : [...shown.slice(0, -1), leader];
}

/** @param {SpecScene} scene @param {Summary} summary @param {Size} room @param {number} size */
function arrange({ level, families }, summary, room, size) {
  const [{ n }, widest] = [summary, labelSpan(summary)];
  const wanted = Math.min(widest, MAX_SPAN) * size * ADVANCE + (widest > 1 ? 8 : size * 0.18);
  const cell = Math.min(wanted, (room.width - 8) / 2);
  const length = n - Math.max(0, level - 1);
  const cells = clamp(
    Math.floor((room.width - 8) / cell),
    2,
    Math.max(2, Math.min(length, LONGEST)),
  );
  const [w, h] = [Math.min(cells, length) * cell + 8, size * 1.45];
  const brood = families[0].children.length;
  const fit = clamp(Math.floor((room.height - (level ? h + STEM : 0) + GAP) / (h + GAP)), 1, brood);
  const side = Math.max(1, Math.floor((room.width + AISLE) / (w + AISLE)));
  // A family takes more columns only if there is room for all families to.
  const columns = clamp(Math.floor(side / families.length), 1, Math.ceil(brood / fit));
  const rows = Math.min(fit, Math.ceil(brood / columns));
  const across = Math.min(families.length, Math.floor(side / columns));
  const whole =
    across === families.length && rows * columns >= brood && cells >= Math.min(length, LONGEST);
  return { size, length, cells, w, h, rows, columns, across, whole };
}

/** Where in its parent a child's lost element stood, or -1 if that is out of sight. @param {Card} parent @param {Card} child */
export const lostIn = (parent, child) =>
  parent.pieces.findIndex(([id], i) => child.pieces[i]?.[0] !== id);

/**
 * As large as they can be while all are in sight, or else as many as can be read.
 * @param {SpecScene} scene @param {Summary} summary @param {Size & {x: number, y: number}} room
 */
export function fan(scene, summary, room) {
  const plans = SIZES.map((size) => arrange(scene, summary, room, size));
  const { size, length, cells, w, h, rows, columns, across } =
    plans.find(({ whole }) => whole) ?? plans[plans.length - 1];
  const pitch = Math.min((room.width + AISLE) / (across * columns), w * 1.5 + AISLE);
  const left = room.x + (room.width - pitch * (across * columns - 1) - w) / 2;
  const top = room.y + (room.height - (scene.level ? h + STEM : 0) - rows * (h + GAP) + GAP) / 2;

  /** @param {Card} card @param {Card} from @param {number} x @param {number} y @returns {Shape} */
  const shape = (card, from, x, y) => {
    const labels = from.pieces.slice(0, cells).map(([, label]) => label);
    if (labels.length < length) labels.splice(cells - 1, 1, "…");
    const place = lostIn(from, card);
    const lost =
      card === from ? -1 : place < 0 ? labels.length - 1 : Math.min(place, labels.length - 1);
    const marked = scene.rule === "maximum" ? card.wins && "result" : card.leads && "stacked";
    const look = `${marked ? `${marked} leads` : "waiting"} ${card === from ? "bold" : ""}`;
    return { key: card.id, kind: "card", look, x, y, w, h, size, cells: labels, lost };
  };

  const families = some(scene.families, across);
  const broods = families.map(({ children }) => some(children, columns * rows));
  const shapes = families.flatMap(({ parent }, f) => {
    const x = (/** @type {number} */ column) => left + (f * columns + column) * pitch;
    if (!parent) return broods[f].map((only) => shape(only, only, x(0), top));
    const home = { x: x((columns - 1) / 2), y: top };
    const child = (/** @type {Card} */ card, /** @type {number} */ i) => ({
      ...shape(card, parent, x(Math.floor(i / rows)), top + h + STEM + (i % rows) * (h + GAP)),
      enter: home,
    });
    const used = Math.ceil(broods[f].length / rows);
    const stems = Array.from(
      { length: used },
      (_, c) => `M0 0v4H${x(c) - home.x}v${STEM - 8}m-4-4l4 4 4-4`,
    );
    return [
      ...broods[f].map(child),
      shape(parent, parent, home.x, home.y),
      path(`stem ${parent.id}`, stems.join(""), home.x + w / 2, top + h + 2, "waiting"),
    ];
  });
  return { shapes, drawn: broods.flat().length };
}
