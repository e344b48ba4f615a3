// Shapes drawn out of sight, in the light theme, to learn what their looks come to.

import { draw, svgElement } from "../../picture/draw.js";
import pictureStyles from "../../picture/picture.css";
import theme from "../../picture/theme.css";

/** @import { Shape } from "../../picture/types.js" */

/** @type {CSSStyleSheet | undefined} */
let sheet;

/**
 * @template Read @param {SVGElement} content
 * @param {(picture: SVGElement) => Read} read While it runs, styles can be computed.
 */
export function styled(content, read) {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(`${theme}${pictureStyles}`);
  }
  const host = document.body.appendChild(document.createElement("div"));
  const root = host.attachShadow({ mode: "open" });
  root.adoptedStyleSheets = [sheet];
  const picture = svgElement("svg", { class: "picture", lang: document.documentElement.lang });
  picture.append(content);
  root
    .appendChild(Object.assign(document.createElement("div"), { className: "root" }))
    .append(picture);
  try {
    return read(picture);
  } finally {
    host.remove();
  }
}

/** @param {Shape[]} shapes @param {Record<string, string>} [attributes] */
export const group = (shapes, attributes) =>
  draw(
    svgElement("g", attributes),
    shapes.filter(({ opacity = 1 }) => opacity > 0),
  );

/** With a mark in place of each character that XML cannot hold. @param {string} text */
export const forXml = (text) =>
  text.replace(/[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd");
