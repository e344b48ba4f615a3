// The Save menu. Its items, and the code that makes them, are fetched when the reader reaches for it.

import { html, nothing } from "lit/html.js";
import { say } from "../../generated/words/page.js";
import { loadChunk } from "../../runtime/chunks.js";
import { dropdown } from "../../views/shared/menu.js";

/** @import { FigureHandle } from "../../element/index.js" */

/** @type {((figure: FigureHandle) => unknown) | undefined} */
let menuItems;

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

/** @param {FigureHandle} figure @param {(text: string) => void} showStatus @param {() => void} update */
export function saveMenu(figure, showStatus, update) {
  if (!figure.status.viewModule) return nothing;
  const prepare = () => loadChunk("save").catch(() => {});
  const onOpen = async (/** @type {Event} */ { currentTarget }) => {
    place(/** @type {Element} */ (currentTarget));
    try {
      ({ menuItems } = await loadChunk("save"));
      update();
    } catch (error) {
      showStatus(/** @type {Error} */ (error).message);
    }
  };
  return html`<div @click=${onOpen} @pointerenter=${prepare} @focusin=${prepare}>
    ${dropdown(say.actions.save(), html`${menuItems?.(figure)}`)}</div>`;
}
