// The address as the figure's attributes: `#name=value` pairs.

import { PER_PUZZLE, setAttributes } from "../element/attributes/attributes.js";
import { ATTRIBUTES, DEFAULTS, LINK_VERSION, MAX_LINK_LENGTH } from "../generated/markup.js";

/** @import { Figure } from "../element/figure.js" */
/** @import { Settings } from "../runtime/types.js" */

// Safari allows 100 history calls in 30 seconds. These allow 80.
const BURST = 20;
const REFILL_MS = 500;

/** Make the element follow the address, now and whenever it is edited. @param {Element} element */
export function followAddress(element) {
  const own = Object.fromEntries(ATTRIBUTES.map((name) => [name, element.getAttribute(name)]));
  const follow = (/** @type {string} */ address) => {
    const pairs = [...new URLSearchParams(new URL(address).hash.slice(1))];
    const given = Object.fromEntries(pairs.filter(([name]) => ATTRIBUTES.includes(name)));
    const base = "digits" in given ? { ...own, ...PER_PUZZLE, k: null, goal: null } : own;
    const values = { ...base, ...given };
    setAttributes(element, values);
    if (values.frame === null && element.shadowRoot?.firstElementChild) {
      element.setAttribute("frame", values.loop?.match(/^\d+(?=\D)/)?.[0] ?? "0");
    }
  };
  follow(location.href);
  // The page may have written its own address again, between the edit and this event.
  addEventListener("hashchange", ({ newURL }) => follow(newURL));
}

/** What a link must say to come back to this picture, without its recording. @param {Pick<Figure, "element" | "input" | "player" | "presentation">} figure */
export function currentAttributes({ element, input: { settings }, player, presentation }) {
  /** @type {Settings} */
  const values = { digits: settings.digits, k: settings.k };
  for (const name of ATTRIBUTES) {
    const value = element.getAttribute(name);
    const usual = /** @type {Settings} */ (DEFAULTS)[name];
    if (name === "recording" || (name === "present" && presentation.byButton)) continue;
    if (value !== null && (value !== usual || name === "view")) values[name] = value;
  }
  if (player.scene && !player.opening) values.frame = String(player.frame);
  return values;
}

/**
 * The recording comes last, so a link that is cut short loses nothing else.
 * @param {Settings} values @param {string | null} [recording]
 * @returns {string | null} Null if it is too long for a link.
 */
export function toHash(values, recording) {
  if (values.digits?.length > MAX_LINK_LENGTH) return null;
  const hash = `#${new URLSearchParams({ ...values, v: LINK_VERSION, ...(recording && { recording }) })}`;
  return hash.length > MAX_LINK_LENGTH ? null : hash;
}

/** The recording of the run on screen: undefined if there is no run, and null if it is too long. @param {Pick<Figure, "player">} figure */
export const recordingOf = async ({ player }) =>
  player.opening ? undefined : player.run?.recording();

/** @returns {(hash: string) => void} Writes the address, in place, as often as browsers allow. */
export function addressWriter() {
  let allowance = BURST;
  /** @type {string | null} */
  let waiting = null;
  const write = () => {
    if (waiting === null || !allowance) return;
    if (waiting !== location.hash) {
      allowance--;
      try {
        history.replaceState(null, "", location.href.replace(/#.*/, "") + waiting);
      } catch {} // A sandboxed frame may not.
    }
    waiting = null;
  };
  setInterval(() => {
    allowance = Math.min(BURST, allowance + 1);
    write();
  }, REFILL_MS);
  addEventListener("hashchange", () => {
    waiting = null;
  });
  return (hash) => {
    waiting = hash;
    write();
  };
}
