// The Save menu. Its items, and the code that makes them, are fetched when the reader reaches for it.

import { html, nothing } from "lit/html.js";
import { dropdown } from "../../element/ui/menu.js";
import { say } from "../../generated/words/page.js";
import { loadChunk } from "../../runtime/chunks.js";

/** @import { Figure } from "../../element/figure.js" */

/** @type {((figure: Figure) => unknown) | undefined} */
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

/** @param {Figure} figure @param {(text: string) => void} showStatus @param {() => void} update */
export function saveMenu(figure, showStatus, update) {
  if (!figure.session.viewModule) return nothing;
  const prepare = () => loadChunk("save.js").catch(() => {});
  const onOpen = async (/** @type {Event} */ { currentTarget }) => {
    place(/** @type {Element} */ (currentTarget));
    try {
      ({ menuItems } = await loadChunk("save.js"));
      update();
    } catch (error) {
      showStatus(/** @type {Error} */ (error).message);
    }
  };
  return html`<div @click=${onOpen} @pointerenter=${prepare} @focusin=${prepare}>
    ${dropdown(say.actions.save(), html`${menuItems?.(figure)}`)}</div>`;
}
