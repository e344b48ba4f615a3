// Converts shapes to primitives: boxes, paths and text. They are read back from the rendered SVG,
// so a file format needs no knowledge of shape kinds or CSS.

import svgpath from "svgpath";
import { opacityOf } from "../../picture/shapes.js";
import { group, styled } from "./offscreen.js";

/** @import { Shape } from "../../picture/types.js" */
/** @import { Ink, PathPrimitive, Primitive, TextPrimitive } from "./types.js" */

/** @typedef {{x: number, y: number, scale: number}} Placement */

/**
 * @param {string} paint A computed CSS colour.
 * @param {number} opacity
 * @returns {Ink | undefined}
 */
function ink(paint, opacity) {
  const channels = paint.match(/[\d.]+/g)?.slice(0, 3);
  const colour = channels?.map((channel) => Math.round(+channel).toString(16).padStart(2, "0"));
  return colour && { colour: colour.join(""), opacity };
}

/** @param {string} d @param {Placement} placement */
function steps(d, { x, y, scale }) {
  /** @type {PathPrimitive["steps"]} */
  const found = [];
  const path = svgpath(d).abs().unshort().unarc().scale(scale).translate(x, y);
  path.iterate(([letter, ...numbers], _, fromX, fromY) => {
    if (letter === "H") found.push(["L", ...numbers, fromY]);
    else if (letter === "V") found.push(["L", fromX, ...numbers]);
    else found.push([letter, ...numbers]);
  });
  return found;
}

/**
 * @param {Element} node
 * @param {string} name
 * @param {number} opacity
 * @param {Placement} placement
 * @returns {Primitive[]}
 */
function leafPrimitives(node, name, opacity, placement) {
  const style = getComputedStyle(node);
  const length = (/** @type {string} */ attribute) =>
    placement.scale * Number(node.closest(`[${attribute}]`)?.getAttribute(attribute) ?? 0);
  const fill = ink(style.fill, opacity * Number(style.fillOpacity));
  const line = ink(style.stroke, opacity);
  const stroke = line && {
    ...line,
    width: placement.scale * Number.parseFloat(style.strokeWidth),
    dashed: style.strokeDasharray !== "none",
  };
  if (node.localName === "path")
    return [
      { kind: "path", name, fill, stroke, steps: steps(node.getAttribute("d") ?? "", placement) },
    ];
  if (node.localName === "rect") {
    const [width, height, radius] = ["width", "height", "rx"].map(length);
    return [
      { kind: "box", name, fill, stroke, x: placement.x, y: placement.y, width, height, radius },
    ];
  }
  if (!fill || !node.textContent.trim()) return [];
  return [
    {
      kind: "text",
      name,
      text: node.textContent,
      x: placement.x + length("x"),
      y: placement.y + length("y"),
      size: length("font-size"),
      fill,
      anchor: /** @type {TextPrimitive["anchor"]} */ (style.textAnchor),
      bold: Number(style.fontWeight) > 500,
      mono: style.fontFamily.includes("monospace"),
    },
  ];
}

/**
 * Each primitive is named after its shape's key.
 * @param {Shape[]} shapes
 * @param {Placement} placement The picture's position and scale.
 */
export function primitivesOf(shapes, { x, y, scale }) {
  const byKey = new Map(shapes.map((shape) => [shape.key, shape]));
  return styled(group(shapes), (picture) =>
    [...picture.querySelectorAll("[data-key]")].flatMap((node) => {
      const shape = /** @type {Shape} */ (byKey.get(node.getAttribute("data-key") ?? ""));
      const placement = { x: x + shape.x * scale, y: y + shape.y * scale, scale };
      const leaves = [...node.querySelectorAll("rect, path, text, tspan")];
      return leaves
        .filter((inner) => !inner.childElementCount)
        .flatMap((inner, i) =>
          leafPrimitives(
            inner,
            i ? `${shape.key}, part ${i + 1}` : shape.key,
            opacityOf(shape),
            placement,
          ),
        );
    }),
  );
}
