// Which form of a figure works where. A teacher knows the place, and not our names for the forms.

import { say } from "../generated/words/embed.js";
import { isSingleFile, siteUrl } from "../runtime/files.js";
import { isLocal } from "./address.js";

/** @typedef {keyof typeof say.places} Place */

/** Whether this site has an address that students can reach. */
export const isHosted = () => !isSingleFile() && !isLocal();

/** Whether a page on another site may load this site's script. */
const allowsOtherSites = () =>
  fetch(siteUrl("drop-digits.js"), { method: "HEAD" }).then(
    ({ headers }) => headers.get("Access-Control-Allow-Origin") === "*",
    () => false,
  );

/**
 * The forms that work in a place, with the best first.
 * @param {Place} place @param {boolean} wantsHostless Whether to do without this site, if possible.
 */
export async function formsFor(place, wantsHostless) {
  // Moodle's editor deletes `srcdoc`. Canvas deletes that, and scripts too.
  const hostless = { moodle: ["script"], canvas: [] }[/** @type {string} */ (place)] ?? [
    "standalone",
  ];
  if (!isHosted()) return hostless;
  const hosted = place === "page" && (await allowsOtherSites()) ? "element" : "iframe";
  return wantsHostless ? [...hostless, hosted] : [hosted];
}
