// Keeps an SVG element up to date with a list of shapes.

import { render } from "lit/html.js";
import { contentOf, round, svgElement } from "./draw.js";
import { opacityOf } from "./shapes.js";

/** @import { Shape } from "./types.js" */

/** With its kind and text, these decide what is inside a shape's node. */
const FORM = /** @type {const} */ ([
  "w",
  "h",
  "size",
  "labelAt",
  "strike",
  "radius",
  "d",
  "cells",
  "lost",
]);

/** A shape's node, and what it shows. Only what has changed is written to the DOM. */
class ShapeNode {
  /** @type {Shape | undefined} */
  shape;
  x = Number.NaN;
  y = Number.NaN;

  /** @param {string} key */
  constructor(key) {
    this.node = svgElement("g", { "data-key": key });
  }

  /** @param {Shape} shape @param {{x: number, y: number}} origin That of its parent. */
  show(shape, origin) {
    const [{ node, shape: was }, x, y] = [this, shape.x - origin.x, shape.y - origin.y];
    if (was?.look !== shape.look || was.kind !== shape.kind)
      node.setAttribute("class", `${shape.kind} ${shape.look}`);
    if (!(isNear(x, this.x) && isNear(y, this.y))) {
      node.setAttribute("transform", `translate(${round(x)} ${round(y)})`);
      [this.x, this.y] = [x, y];
    }
    const opacity = round(opacityOf(shape));
    if (!was || round(opacityOf(was)) !== opacity) node.setAttribute("opacity", `${opacity}`);
    if (shape.position !== undefined && shape.position !== was?.position)
      node.setAttribute("data-position", `${shape.position}`);
    if (!was || !hasSameForm(shape, was)) render(contentOf(shape), node);
    this.shape = shape;
  }
}

/** @param {number} a @param {number} b */
const isNear = (a, b) => Math.abs(a - b) < 1e-6;

/** Whether two shapes differ only in their place, look or opacity. @param {Shape} a @param {Shape} b */
const hasSameForm = (a, b) =>
  a.kind === b.kind &&
  a.kind !== "thread" &&
  FORM.every((name) => a[name] === b[name] || isNear(Number(a[name] ?? 0), Number(b[name] ?? 0))) &&
  a.text === b.text;

/** Makes these the children of a node, and moves as few as it can. @param {Element} parent @param {Element[]} children */
function arrange(parent, children) {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

/** Neighbours with the same name usually move as one: the bars, the ground, or a list's cells. @param {Shape} shape */
const convoyOf = ({ role, along }) =>
  role === "bar" || role === "ground"
    ? role
    : role === "cell" && along !== undefined
      ? `cells ${along > 0}`
      : "";

/**
 * Shows shapes in an SVG element, and keeps the node of each key. A long row that scrolls is moved
 * by one transform on a group, since the browser lays out again each shape that has its own.
 */
export class Painter {
  /** @type {Map<string, ShapeNode>} */
  #nodes = new Map();
  /** @type {Map<string, {node: SVGElement, x: number, y: number}>} */
  #groups = new Map();
  #parent;

  /** @param {SVGElement} parent */
  constructor(parent) {
    this.#parent = parent;
  }

  /** @param {Shape[]} shapes @param {boolean} isMoving Whether they are part of a tween. */
  draw(shapes, isMoving = false) {
    this.#nodes = new Map(
      shapes.map(({ key }) => [key, this.#nodes.get(key) ?? new ShapeNode(key)]),
    );
    /** @type {Shape[][]} */
    const runs = [];
    for (const [i, shape] of shapes.entries()) {
      if (i && convoyOf(shape) === convoyOf(shapes[i - 1])) runs[runs.length - 1].push(shape);
      else runs.push([shape]);
    }
    const grouped = new Set([""]);
    const children = runs.flatMap((run) => {
      const name = convoyOf(run[0]);
      if (grouped.has(name)) return this.#show(run, { x: 0, y: 0 });
      grouped.add(name);
      return this.#showGroup(name, run, isMoving);
    });
    arrange(this.#parent, children);
    return this.#parent;
  }

  /** @param {Shape[]} shapes @param {{x: number, y: number}} origin */
  #show(shapes, origin) {
    return shapes.map((shape) => {
      const shown = /** @type {ShapeNode} */ (this.#nodes.get(shape.key));
      shown.show(shape, origin);
      return shown.node;
    });
  }

  /** The group follows its middle shape. @param {string} name @param {Shape[]} shapes @param {boolean} isMoving */
  #showGroup(name, shapes, isMoving) {
    const group = this.#groups.get(name) ?? { node: svgElement("g"), x: 0, y: 0 };
    this.#groups.set(name, group);
    const middle = shapes[shapes.length >> 1];
    const was = this.#nodes.get(middle.key);
    const x = !isMoving ? 0 : was?.node.parentNode === group.node ? middle.x - was.x : group.x;
    if (!isNear(x, group.x)) {
      group.x = x;
      if (x) group.node.setAttribute("transform", `translate(${round(x)} 0)`);
      else group.node.removeAttribute("transform");
    }
    arrange(group.node, this.#show(shapes, group));
    return group.node;
  }
}

/** Draws shapes once. @param {SVGElement} parent @param {Shape[]} shapes */
export const draw = (parent, shapes) => new Painter(parent).draw(shapes);
