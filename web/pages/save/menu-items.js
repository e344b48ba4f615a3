// The items of the Save menu that apply to the current view, in groups.

import { html } from "lit/html.js";
import { say as words } from "../../generated/words/save.js";
import { available, isSingleFile } from "../../runtime/files.js";
import { infoOf } from "../../views/index.js";
import { pick } from "../../words/format.js";
import { lacking } from "../lacking.js";
import { addStyles } from "../page-styles.js";
import { save } from "./index.js";
import styles from "./save.css";
import { roughSize } from "./sizes.js";

/** @import { FigureHandle } from "../../element/index.js" */

const say = words.menu;

addStyles(styles);

/** @param {FigureHandle} figure */
export function menuItems(figure) {
  const { viewModule, viewName } = figure.status;
  const { savable, traceable, exercise, view } = viewModule ?? {};
  const [lecture, pdf] = [savable && !exercise, available("pdf")];
  /** @param {keyof typeof say.items} item @param {boolean | undefined} applies */
  const button = (item, applies = false) => {
    const { head, detail } = say.items[item]();
    const megabytes = roughSize(item, viewName);
    return (
      applies &&
      html`<button type="button" @click=${() => save(item, figure)}>${head}
        <small>${megabytes ? say.size({ detail, megabytes }) : detail}</small></button>`
    );
  };
  const groups = {
    lecture: [
      button("pptx", lecture),
      button("pdf", lecture && pdf),
      button("worksheet", traceable && pdf),
    ],
    course: [
      button("recorded", infoOf(viewName)?.frames),
      button("html", true),
      button("scorm", true),
      button("lesson", !isSingleFile()),
      button("site", !isSingleFile()),
    ],
    picture: [button("picture", savable), button("gif", lecture && !view?.still)],
  };
  const absent = /** @type {const} */ (["pdf", "worksheet", "lesson", "site"]).map(
    (item) => say.items[item]().head,
  );
  const offered = Object.entries(groups).flatMap(([name, all]) => {
    const [title, items] = [pick(say.groups, name)?.(), all.filter(Boolean)];
    const group = html`<div role="group" aria-label=${title}><p aria-hidden="true">${title}</p>${items}</div>`;
    return items.length ? [group] : [];
  });
  return [...offered, lacking(isSingleFile() ? absent : [])];
}
