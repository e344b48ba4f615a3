// A session with an LMS, through the SCORM 1.2 API that it puts in a parent window.

import { throttled } from "./throttle.js";

const COMMIT_INTERVAL_MS = 30_000; // In many LMSs, a commit is a request that blocks the page.

/** @typedef {Record<string, (...values: string[]) => unknown>} Api */

/** @param {Window | null} start @returns {Api | null} */
function findInAncestors(start) {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = /** @type {{API?: Api}} */ (frame);
      if (API) return API;
    } catch {} // A cross-origin window throws, but its parent may be same-origin.
  }
  return null;
}

export const findApi = () =>
  findInAncestors(window) ?? findInAncestors(window.opener) ?? findInAncestors(window.top?.opener);

/** Formats a duration as HHHH:MM:SS.SS. @param {number} ms */
function timespan(ms) {
  const hours = String(Math.min(9999, Math.floor(ms / 3.6e6))).padStart(4, "0");
  return hours + new Date(ms).toISOString().slice(13, 22);
}

export class ScormSession {
  /** Whether the last commit was accepted. */
  committed = true;
  #api;
  #start = Date.now();
  #leftAt = 0;
  #finished = false;

  commit = throttled(() => {
    if (this.#finished) return;
    this.set("core.session_time", timespan(Math.max(0, Date.now() - this.#start)));
    this.committed = String(this.#api.LMSCommit("")) === "true";
  }, COMMIT_INTERVAL_MS);

  /** @param {Api} api Already initialised. */
  constructor(api) {
    this.#api = api;
    /** `normal`, `review` or `browse`. An LMS may leave it unset. */
    this.mode = this.get("core.lesson_mode") || "normal";
    this.readOnly = ["review", "browse"].includes(this.mode);
    this.forCredit = !this.readOnly && this.get("core.credit") !== "no-credit";
    // A mobile browser may kill a hidden page without firing `pagehide`.
    addEventListener(
      "visibilitychange",
      () => document.hidden && !this.#leftAt && this.commit.now(),
    );
    addEventListener("pagehide", ({ persisted }) => this.#leave(persisted));
    addEventListener("pageshow", () => {
      if (this.#leftAt) [this.#start, this.#leftAt] = [this.#start + Date.now() - this.#leftAt, 0];
    });
  }

  /**
   * @param {boolean} mayReturn Whether the page enters the back-forward cache. If so, the session
   *   stays open.
   */
  #leave(mayReturn) {
    this.commit.now();
    this.#leftAt = Date.now();
    if (mayReturn || this.#finished) return;
    this.#finished = true;
    this.#api.LMSFinish("");
  }

  /** @param {string} name */
  get(name) {
    return this.#finished ? "" : String(this.#api.LMSGetValue(`cmi.${name}`) ?? "");
  }

  /**
   * @param {string} name
   * @param {string | number} value
   * @returns {boolean} Whether it was accepted.
   */
  set(name, value) {
    return (
      !this.#finished && String(this.#api.LMSSetValue(`cmi.${name}`, String(value))) === "true"
    );
  }
}
