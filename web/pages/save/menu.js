// The Save menu: what suits the view on screen, in groups.

import { html, nothing } from "lit/html.js";
import { dropdown } from "../../element/ui/menu.js";
import { say as words } from "../../generated/words/page.js";
import { loadChunk } from "../../runtime/chunks.js";
import { available, isSingleFile } from "../../runtime/files.js";
import { infoOf } from "../../views/index.js";
import { pick } from "../../words/format.js";

/** @import { Figure } from "../../element/figure.js" */

const say = words.saves;

/** The items are left out of the page until the menu is first opened. */
let wanted = false;

/** The figure cuts off what leaves it, so from its lower half the list opens upwards. @param {Element} menu */
function place(menu) {
  const [own, whole] = [menu, menu.closest("drop-digits") ?? menu].map((e) =>
    e.getBoundingClientRect(),
  );
  menu.classList.toggle("upwards", own.top - whole.top > whole.bottom - own.bottom);
}

/** @param {Figure} figure @param {(text: string) => void} tell @param {() => void} update */
export function saveMenu(figure, tell, update) {
  const { viewModule, viewName } = figure.session;
  if (!viewModule) return nothing;
  const [lecture, moves] = [
    viewModule.savable && !viewModule.exercise,
    viewModule.savable && !viewModule.view?.still,
  ];
  const [pdf, site] = [available("pdf.js"), !isSingleFile()];
  /** @param {string} item */
  const choose = (item) => () =>
    loadChunk("save.js").then(
      ({ save }) => save(item, figure),
      ({ message }) => tell(message),
    );
  /** @param {keyof typeof say.items} item @param {boolean | undefined} suits */
  const named = (item, suits) => {
    const { head, detail } = say.items[item]();
    return (
      suits &&
      html`<button type="button" @click=${choose(item)}>${head} <small>${detail}</small></button>`
    );
  };
  /** @param {boolean} strip */
  const images = (strip) =>
    ["svg", "png"].map(
      (format) => html`<button type="button" @click=${choose(strip ? `${format}Strip` : format)}
        >${say[strip ? "all" : "frame"]({ format: format.toUpperCase() })}</button>`,
    );
  const groups = {
    lecture: [
      named("pptx", lecture),
      named("pdf", lecture && pdf),
      named("worksheet", viewModule.traceable && pdf),
    ],
    course: [
      named("html", site),
      named("recorded", site && infoOf(viewName)?.frames),
      named("scorm", site),
    ],
    picture: [
      named("gif", lecture && moves),
      viewModule.savable && images(false),
      moves && images(true),
    ],
  };
  const shown = Object.entries(groups).flatMap(([name, all]) => {
    const [title, items] = [pick(say.groups, name)?.(), all.filter(Boolean)];
    return items.length
      ? [
          html`<div role="group" aria-label=${title}><p aria-hidden="true">${title}</p>${items}</div>`,
        ]
      : [];
  });
  const opening = (/** @type {Event} */ { currentTarget }) => {
    wanted = true;
    place(/** @type {Element} */ (currentTarget));
    update();
  };
  const menu = dropdown(words.actions.save(), wanted ? html`${shown}` : nothing);
  return shown.length ? html`<div @click=${opening}>${menu}</div>` : nothing;
}
