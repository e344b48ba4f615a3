// Shapes as SVG. The screen, the saved images and the printer all draw through here.

import { nothing, svg } from "lit/html.js";
import { clip, textWidth } from "./measure.js";

/** @import { Shape } from "./types.js" */

const SVG = "http://www.w3.org/2000/svg";

export const round = (/** @type {number} */ n) => Math.round(n * 100) / 100;

/** @typedef {Required<Shape>} Whole */

/** A row of labels, of which one may be crossed out. @param {Whole} card */
function cardFace({ w, h, size, cells, lost }) {
  const pitch = (w - 8) / Math.max(1, cells.length);
  const stroke = `M${round(4 + lost * pitch)} ${round(h * 0.85)}l${round(pitch)} ${round(-h * 0.7)}`;
  const cell = (/** @type {string} */ label, /** @type {number} */ i) =>
    svg`<tspan class=${i === lost ? "lost" : nothing} x=${round(4 + (i + 0.5) * pitch)}>${clip(label, size, pitch)}</tspan>`;
  return svg`<text y=${round(h / 2 + size * 0.36)} font-size=${round(size)}>${cells.map(cell)}</text>${lost >= 0 ? svg`<path d=${stroke} />` : nothing}`;
}

/** @param {Whole} shape */
const corner = ({ w, h, radius }) => round(radius ?? Math.min(6, w / 5, h / 2));

/** @param {Whole} shape */
const box = (shape) =>
  svg`<rect width=${round(shape.w)} height=${round(shape.h)} rx=${corner(shape)} />`;

/** @type {Record<Shape["kind"], (shape: Whole) => unknown>} */
const KINDS = {
  box,
  card: (shape) => svg`${box(shape)}${cardFace(shape)}`,
  piece: (shape) => {
    const { w, h, text, size, labelAt, strike } = shape;
    const [across, up] = [Math.min(w, textWidth(text, size, "mono") + size * 0.3), size * 0.9];
    const stroke = `M${round((w - across) / 2)} ${round(labelAt + up / 2)}l${round(across * strike)} ${round(-up * strike)}`;
    // One template, since each that is nested costs a node for every element.
    return svg`<rect width=${round(w)} height=${round(h)} rx=${corner(shape)} /><text x=${round(w / 2)} y=${round(labelAt + size * 0.36)}
      font-size=${round(size)} .textContent=${text}></text>${strike ? svg`<path d=${stroke} />` : nothing}`;
  },
  text: ({ text, size }) => svg`<text font-size=${round(size)} .textContent=${text}></text>`,
  line: ({ w, h }) => svg`<path d="M0 0l${round(w)} ${round(h)}" />`,
  thread: ({ x, endX, h, level }) => {
    const [w, y] = [endX - x, h * level];
    const turn = Math.sign(w) * Math.min(Math.abs(w) / 2, 22);
    const d = `M0 0Q0 ${y} ${turn} ${y}H${w - turn}Q${w} ${y} ${w} ${h}`;
    return svg`<path d=${d.replace(/(\.\d\d)\d+/g, "$1")} />`;
  },
  bracket: ({ w, h }) => svg`<path d="M0 ${round(h)}V0H${round(w)}v${round(h)}" />`,
  path: ({ d }) => svg`<path d=${d} />`,
};

/** @param {string} tag @param {Record<string, string | number>} attributes */
export function svgElement(tag, attributes = {}) {
  const element = /** @type {SVGElement} */ (document.createElementNS(SVG, tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  return element;
}

/** What goes inside a shape's node. @param {Shape} shape */
export const contentOf = (shape) => KINDS[shape.kind](/** @type {Whole} */ (shape));
