import { html } from "lit/html.js";

/** @import { Template } from "../types.js" */

/**
 * A button that opens a short list of choices.
 * @param {string} title @param {[name: string, onClick: () => void][]} items
 */
export const menu = (title, items) =>
  dropdown(
    title,
    html`${items.map(([name, onClick]) => html`<button type="button" @click=${onClick}>${name}</button>`)}`,
  );

/** @param {string} title @param {Template} choices */
export function dropdown(title, choices) {
  /** @param {Event} event @param {boolean} refocus */
  const close = (event, refocus) => {
    const details = /** @type {HTMLElement} */ (event.currentTarget).closest("details");
    if (!details?.open) return;
    details.open = false;
    if (refocus) details.querySelector("summary")?.focus();
  };
  const onFocusOut = (/** @type {FocusEvent} */ event) => {
    const details = /** @type {Node} */ (event.currentTarget);
    if (!details.contains(/** @type {Node} */ (event.relatedTarget))) close(event, false);
  };
  // Safari does not focus a clicked button, so the list itself takes the focus.
  return html`<details class="menu" @focusout=${onFocusOut}
    @keydown=${(/** @type {KeyboardEvent} */ event) => event.key === "Escape" && close(event, true)}>
    <summary>${title}</summary>
    <div tabindex="-1" @click=${(/** @type {Event} */ event) => close(event, true)}>
      ${choices}
    </div>
  </details>`;
}
