/** @import { Store } from "../practice/types.js" */

const banner = Object.assign(document.createElement("p"), { className: "caveat", role: "alert" });

/**
 * Says, before anything else on the page, if the course is not recording the learner's score.
 * @param {Store[]} stores
 * @param {string} warning Another message to show there.
 */
export function showCaveat(stores, warning = "") {
  const text = [...stores.map((store) => store.caveat?.()), warning].filter(Boolean).join(" ");
  if (!text) return banner.remove();
  if (banner.textContent !== text) banner.textContent = text;
  if (!banner.isConnected) document.body.prepend(banner);
}
