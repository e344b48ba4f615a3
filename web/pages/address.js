// Maps the URL's `#name=value` pairs to and from the figure's attributes.

import { PER_PUZZLE, setAttributes } from "../element/attributes/attributes.js";
import { ATTRIBUTES, DEFAULTS, LINK_VERSION, MAX_LINK_LENGTH } from "../generated/markup.js";

/** @import { Figure } from "../element/figure.js" */
/** @import { Settings } from "../runtime/types.js" */

// Safari allows 100 history calls in 30 seconds. This token bucket allows 80.
const BURST = 20;
const REFILL_MS = 500;

const LOOPBACK = /^((.+\.)?localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\])$/;

/** Whether this page's address works only on this computer. */
export const isLocal = () => location.protocol === "file:" || LOOPBACK.test(location.hostname);

/** Applies the URL to the element, now and whenever the hash changes. @param {Element} element */
export function followAddress(element) {
  const initial = Object.fromEntries(ATTRIBUTES.map((name) => [name, element.getAttribute(name)]));
  const follow = (/** @type {string} */ address) => {
    const pairs = [...new URLSearchParams(new URL(address).hash.slice(1))];
    const given = Object.fromEntries(pairs.filter(([name]) => ATTRIBUTES.includes(name)));
    const base = "digits" in given ? { ...initial, ...PER_PUZZLE, k: null, goal: null } : initial;
    const values = { ...base, ...given };
    setAttributes(element, values);
    if (values.frame === null && element.shadowRoot?.firstElementChild) {
      element.setAttribute("frame", values.loop?.match(/^\d+(?=\D)/)?.[0] ?? "0");
    }
  };
  follow(location.href);
  // Use `newURL`, since the page may have rewritten `location` between the edit and this event.
  addEventListener("hashchange", ({ newURL }) => follow(newURL));
}

/**
 * Returns the attributes, except `recording`, that a link needs to restore this picture.
 * @param {Pick<Figure, "element" | "input" | "player" | "presentation">} figure
 */
export function currentAttributes({ element, input: { settings }, player, presentation }) {
  /** @type {Settings} */
  const values = { digits: settings.digits, k: settings.k };
  for (const name of ATTRIBUTES) {
    const value = element.getAttribute(name);
    const defaultValue = /** @type {Settings} */ (DEFAULTS)[name];
    if (name === "recording" || (name === "present" && presentation.byButton)) continue;
    if (value !== null && (value !== defaultValue || name === "view")) values[name] = value;
  }
  if (player.scene && !player.opening) values.frame = String(player.frame);
  return values;
}

/**
 * The recording comes last, so a truncated link loses nothing else.
 * @param {Settings} values @param {string | null} [recording]
 * @returns {string | null} Null if it is too long for a link.
 */
export function toHash(values, recording) {
  if (values.digits?.length > MAX_LINK_LENGTH) return null;
  const hash = `#${new URLSearchParams({ ...values, v: LINK_VERSION, ...(recording && { recording }) })}`;
  return hash.length > MAX_LINK_LENGTH ? null : hash;
}

/**
 * Returns a link to a page of this site that keeps the requested language, if any.
 * @param {string} page
 * @param {string | null} tag
 */
export const withLanguage = (page, tag) =>
  tag ? `${page}#${new URLSearchParams({ lang: tag })}` : page;

/**
 * The recording of the run on screen: undefined if there is no run, and null if it is too long.
 * @param {Pick<Figure, "player">} figure
 */
export const recordingOf = async ({ player }) =>
  player.opening ? undefined : player.run?.recording();

/** @returns {(hash: string) => void} Replaces the URL's hash, within browsers' rate limits. */
export function addressWriter() {
  let tokens = BURST;
  /** @type {string | null} */
  let pendingHash = null;
  const write = () => {
    if (pendingHash === null || !tokens) return;
    if (pendingHash !== location.hash) {
      tokens--;
      try {
        history.replaceState(null, "", location.href.replace(/#.*/, "") + pendingHash);
      } catch {} // This can throw in a sandboxed iframe.
    }
    pendingHash = null;
  };
  setInterval(() => {
    tokens = Math.min(BURST, tokens + 1);
    write();
  }, REFILL_MS);
  addEventListener("hashchange", () => {
    pendingHash = null;
  });
  return (hash) => {
    pendingHash = hash;
    write();
  };
}
