// Which page a figure is on, for keeping its learner's progress apart from that of other pages.

import { onSlide } from "./reveal.js";

/** Parameters that track a visit, or change how a page is shown, and do not choose the page. */
const INCIDENTAL =
  /^(utm_.*|mc_.*|mtm_.*|pk_.*|hsa_.*|_.*|.*clid|[gw]braid|igsh(id)?|mkt_tok|si|ref(errer)?|source|.*sess.*|sid|.*token|nonce|h|highlight|lang|locale|theme|forceview|print-pdf|(no)?cache|t|ts|v)$/i;
const NAMES_A_PAGE = /id$|^(p|page|title|path|file)$/i;
/** A random or timed value, which would be another on each visit. */
const ONE_OFF = /^(?=.*\d)[\w+/=.]{16,}$|^\d{10,}$/;

/** @param {string} query @returns {string} In a fixed order, and with its `?` unless it is empty. */
function significant(query) {
  const pairs = [...new URLSearchParams(query)].filter(
    ([name, value]) => !INCIDENTAL.test(name) && (NAMES_A_PAGE.test(name) || !ONE_OFF.test(value)),
  );
  return pairs.length ? `?${new URLSearchParams(pairs.sort())}` : "";
}

/**
 * The query, and a route such as `#/week1`. An ordinary anchor is left out.
 * @param {{search: string, hash: string}} url
 * @param {{slides?: boolean, anchorsInQuery?: boolean}} site A deck's `#/3` is only a slide of one
 *   page, and docsify writes an anchor as `#/week1?id=part`.
 */
export function addressOf({ search, hash }, { slides, anchorsInQuery } = {}) {
  const [, path = "", query = ""] = (!slides && /^#(?:!\/?|\/)([^?#]*)\??([^#]*)/.exec(hash)) || [];
  const route = path.replace(/\/$/, "") + (anchorsInQuery ? "" : significant(query));
  return significant(search) + (route && `#/${route}`);
}

/** An element with a `name` has been told apart by its author, so only its path counts. @param {Element} element */
export function pageOf(element) {
  const site = {
    slides: onSlide(element),
    anchorsInQuery: "$docsify" in window,
  };
  return {
    page: location.pathname.replace(/\/index\.html$/, "/"),
    address: element.getAttribute("name") ? "" : addressOf(location, site),
    isRouterHome: !site.slides && /^#!?\/$/.test(location.hash),
  };
}
