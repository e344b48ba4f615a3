// Maps the URL's `#name=value` pairs to and from the figure's attributes.

import { PER_PUZZLE, setAttributes } from "../element/index.js";
import { ATTRIBUTES, LINK_VERSION, MAX_LINK_LENGTH } from "../generated/markup.js";
import { entry, languageOnArrival, writeEntry } from "./history.js";

/** @import { FigureStatus } from "../element/index.js" */
/** @import { Settings } from "../runtime/types.js" */
/** @import { Changes } from "../views/types.js" */

// Safari allows 100 history calls in 30 seconds. This token bucket allows 80.
const BURST = 20;
const REFILL_MS = 500;

const LOOPBACK = /^((.+\.)?localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\])$/;

/** Whether this page's address works only on this computer. */
export const isLocal = () => location.protocol === "file:" || LOOPBACK.test(location.hostname);

/**
 * Applies the URL to the element, now and whenever the reader comes to another.
 * @param {Element} element
 * @param {boolean} hasSwitch Whether the page lets the reader choose a language.
 */
export function followAddress(element, hasSwitch = false) {
  const initial = Object.fromEntries(ATTRIBUTES.map((name) => [name, element.getAttribute(name)]));
  /** @param {string | null} linked */
  const languageOf = (linked) => (hasSwitch ? languageOnArrival(linked) : linked) ?? initial.lang;
  const follow = (isFirst = false) => {
    const pairs = [...new URLSearchParams(location.hash.slice(1))];
    const linked = Object.fromEntries(pairs.filter(([name]) => ATTRIBUTES.includes(name)));
    const given = (!pairs.length && entry()?.attributes) || linked;
    // A link with its own input means the same on every site, whatever that site opens on.
    const own = { ...PER_PUZZLE, k: null, goal: null, view: null, section: null };
    /** @type {Changes} */
    const values = { ...initial, ...("digits" in given && own), ...given };
    setAttributes(element, { ...values, lang: languageOf(given.lang) });
    if (values.frame === null && !isFirst) {
      element.setAttribute("frame", values.loop?.match(/^\d+(?=\D)/)?.[0] ?? "0");
    }
  };
  follow(true);
  addEventListener("popstate", () => follow()); // Unlike `hashchange`, it also comes for an equal URL.
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted) setAttributes(element, { lang: languageOf(element.getAttribute("lang")) });
  });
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
 * @param {FigureStatus} status
 */
export const recordingOf = async ({ opening, run }) => (opening ? undefined : run?.recording());

/**
 * Returns a function that rewrites the current entry of the history, within browsers' rate limits.
 * A null hash stands for attributes that are too long for a URL, and which the entry then holds.
 * @returns {(hash: string | null, attributes: Settings) => void}
 */
export function addressWriter() {
  let tokens = BURST;
  /** @type {{hash: string | null, attributes: Settings} | null} */
  let pending = null;
  /** What the entry holds, if it has no hash. @type {Settings | undefined} */
  let held;
  const write = () => {
    if (!pending || !tokens) return;
    const { hash, attributes } = pending;
    const isWritten = hash ? hash === location.hash : isSame(attributes, held);
    if (!isWritten) {
      tokens--;
      held = hash ? undefined : attributes;
      writeEntry(location.href.replace(/#.*/, "") + (hash ?? ""), held);
    }
    pending = null;
  };
  setInterval(() => {
    tokens = Math.min(BURST, tokens + 1);
    write();
  }, REFILL_MS);
  addEventListener("popstate", () => {
    [pending, held] = [null, undefined];
  });
  return (hash, attributes) => {
    pending = { hash, attributes };
    // Copying a long input at each step would slow the steps, so the timer writes those.
    if (hash || !isSame({ ...attributes, frame: "" }, { ...held, frame: "" })) write();
  };
}

/** @param {Settings} one @param {Settings | undefined} other */
const isSame = (one, other) => ATTRIBUTES.every((name) => one[name] === other?.[name]);
