// The links in the notice: to correct an input, or to read it another way.

import { html, nothing } from "lit/html.js";
import { say as figure } from "../../generated/words/figure.js";
import { say as words } from "../../generated/words/input.js";
import { link } from "../../views/shared/widgets.js";
import { brief, columnOf, valuesIn } from "../../words/values.js";

/** @import { Summary } from "../../generated/scenes.js" */
/** @import { InputError } from "../../runtime/errors.js" */
/** @import { Settings } from "../../runtime/types.js" */
/** @import { ViewInput } from "../../views/types.js" */

const say = words.links;

/** @param {Settings} offer @param {ViewInput} input */
function offerLink(offer, input) {
  if (offer.digits) return link(say.use({ digits: brief(offer.digits) }), () => input.visit(offer));
  return link(offer.read ? say.asList() : say.setK({ k: offer.k }), () => input.change(offer));
}

/** @param {InputError} problem @param {ViewInput} input */
export function fixLinks({ offers, field }, input) {
  if (input.locked) return nothing;
  if (offers.length > 0 || ["digits", "k"].includes(field))
    return offers.map((offer) => offerLink(offer, input));
  // Some settings come from a link, and have no field in which to correct them.
  return link(figure.notice.reset({ field }), () => input.change({ [field]: null }));
}

/** @param {Summary} summary @param {ViewInput} input */
export function readingLinks(summary, input) {
  const readAs = (/** @type {string} */ name, /** @type {string} */ read) =>
    link(name, () => input.setPuzzle({ read }));
  if (input.locked) return nothing;
  const { digits, read } = input.settings;
  const hasLines = /\S\s*\n\s*\S/.test(digits.slice(0, 1e4));
  const asList = readAs(say.asList(), "list");
  if (summary.ambiguous) return [asList, hasLines ? readAs(say.asLines(), "lines") : nothing];
  if (read === "list" || (read === "number" && !summary.listable && hasLines))
    return readAs(say.asUsual(), "");
  if (valuesIn(summary.note, "notes.oneList")) return readAs(say.asLines(), "lines");
  if (!summary.listable) return nothing;
  return [
    asList,
    valuesIn(summary.note, "notes.below") ? readAs(say.asNumber(), "number") : nothing,
  ];
}

/** The rest of a table may name people, whom the picture does not show. @param {Summary} summary @param {ViewInput} input */
export function columnLink(summary, input) {
  const digits = columnOf(summary);
  if (!digits || input.locked) return nothing;
  return html` ${say.wholeTable()} ${link(say.onlyColumn(), () => input.visit({ digits }))}`;
}
