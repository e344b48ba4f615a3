// A figure's style sheets. A view's sheet applies only while the view is on screen.

import picture from "../../picture/picture.css";
import theme from "../../picture/theme.css";
import menu from "../../views/shared/menu.css";
import views from "../../views/shared/shared.css";
import form from "../input/form.css";
import controls from "./controls.css";
import layout from "./layout.css";
import present from "./presentation.css";
import scrubber from "./scrubber.css";
import short from "./short-screen.css";
import side from "./side-panel.css";
import whole from "./whole-result.css";

const COMMON = [
  theme,
  layout,
  form,
  menu,
  controls,
  scrubber,
  picture,
  views,
  side,
  whole,
  present,
  short,
].join("");

/** @type {Map<string, CSSStyleSheet>} */
const sheets = new Map();

/** @param {string} styles */
function sheetOf(styles) {
  const sheet = sheets.get(styles) ?? new CSSStyleSheet();
  if (!sheets.has(styles)) sheet.replaceSync(styles);
  sheets.set(styles, sheet);
  return sheet;
}

/** @param {ShadowRoot} root @param {string} [styles] */
export function adoptStyles(root, styles = "") {
  if (!root.adoptedStyleSheets.includes(sheetOf(styles)))
    root.adoptedStyleSheets = [COMMON, styles].map(sheetOf);
}
