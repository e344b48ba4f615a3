// Draws shapes off screen, in the light theme, so that their computed styles can be read.

import { svgElement } from "../../picture/draw.js";
import { draw } from "../../picture/painter.js";
import pictureStyles from "../../picture/picture.css";
import { opacityOf } from "../../picture/shapes.js";
import theme from "../../picture/theme.css";

/** @import { Shape } from "../../picture/types.js" */

/** @type {CSSStyleSheet | undefined} */
let sheet;

/**
 * @template Read @param {SVGElement} content
 * @param {(picture: SVGElement) => Read} read Called while the picture is in the DOM.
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
    shapes.filter((shape) => opacityOf(shape) > 0),
  );

/** Replaces each character that XML cannot hold with U+FFFD. @param {string} text */
export const forXml = (text) =>
  text.replace(/[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd");
