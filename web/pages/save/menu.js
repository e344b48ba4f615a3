// The Save menu: the items that apply to the current view, in groups.

import { html, nothing } from "lit/html.js";
import { dropdown } from "../../element/ui/menu.js";
import { say as words } from "../../generated/words/page.js";
import { loadChunk } from "../../runtime/chunks.js";
import { available, isSingleFile } from "../../runtime/files.js";
import { infoOf } from "../../views/index.js";
import { pick } from "../../words/format.js";
import { roughSize } from "./sizes.js";

/** @import { Figure } from "../../element/figure.js" */

const say = words.saves;

/** The items are left out of the page until the menu is first opened. */
let hasOpened = false;

/**
 * The figure clips its overflow, so a menu in its lower half opens upwards.
 * @param {Element} menu
 */
function place(menu) {
  const [menuBox, figureBox] = [menu, menu.closest("drop-digits") ?? menu].map((e) =>
    e.getBoundingClientRect(),
  );
  menu.classList.toggle("upwards", menuBox.top - figureBox.top > figureBox.bottom - menuBox.bottom);
}

/** @param {Figure} figure @param {(text: string) => void} showStatus @param {() => void} update */
export function saveMenu(figure, showStatus, update) {
  const { viewModule, viewName } = figure.session;
  if (!viewModule) return nothing;
  const [lecture, animated] = [
    viewModule.savable && !viewModule.exercise,
    viewModule.savable && !viewModule.view?.still,
  ];
  const pdf = available("pdf.js");
  /** @param {string} item */
  const choose = (item) => () =>
    loadChunk("save.js").then(
      ({ save }) => save(item, figure),
      ({ message }) => showStatus(message),
    );
  /** @param {keyof typeof say.items} item @param {boolean | undefined} applies */
  const itemButton = (item, applies) => {
    const { head, detail } = say.items[item]();
    const megabytes = roughSize(item, viewName);
    return (
      applies &&
      html`<button type="button" @click=${choose(item)}>${head} <small>${megabytes ? say.size({ detail, megabytes }) : detail}</small></button>`
    );
  };
  const groups = {
    lecture: [
      itemButton("pptx", lecture),
      itemButton("pdf", lecture && pdf),
      itemButton("worksheet", viewModule.traceable && pdf),
    ],
    course: [
      itemButton("recorded", infoOf(viewName)?.frames),
      itemButton("html", true),
      itemButton("scorm", true),
      itemButton("site", !isSingleFile()),
    ],
    picture: [itemButton("picture", viewModule.savable), itemButton("gif", lecture && animated)],
  };
  const shown = Object.entries(groups).flatMap(([name, all]) => {
    const [title, items] = [pick(say.groups, name)?.(), all.filter(Boolean)];
    return items.length
      ? [
          html`<div role="group" aria-label=${title}><p aria-hidden="true">${title}</p>${items}</div>`,
        ]
      : [];
  });
  const onOpen = (/** @type {Event} */ { currentTarget }) => {
    hasOpened = true;
    place(/** @type {Element} */ (currentTarget));
    update();
  };
  const menu = dropdown(words.actions.save(), hasOpened ? html`${shown}` : nothing);
  return shown.length ? html`<div @click=${onOpen}>${menu}</div>` : nothing;
}
