// Writes `cmi.interactions`, which SCORM 1.2 lets an LMS leave out: a summary, then each first try.

import { Summary } from "./scorm-summary.js";

/** @import { Report } from "../practice/types.js" */
/** @import { ScormSession } from "./scorm-session.js" */
/** @import { Topic } from "./scorm-summary.js" */

/** @typedef {{id: string, response: string, answer?: string, result: string}} Row */

/** A CMIIdentifier has at most 255 characters, and no space. @param {string} text */
const identifier = (text) => text.replace(/[^\w-]+/g, "-").slice(0, 255);

export class Interactions {
  /** Null in an attempt that an older package began, whose first interactions are first tries. @type {Summary | null} */
  summary;
  /** The responses that the summary's rows were last given. @type {string[]} */
  #written = [];
  #lms;

  /** @param {ScormSession} lms @param {Topic[]} topics */
  constructor(lms, topics) {
    this.#lms = lms;
    this.summary = new Summary(topics);
  }

  /** Null if the LMS keeps no interactions. */
  get #count() {
    try {
      const count = this.#lms.get("interactions._count");
      return /^\d+$/.test(count) ? Number(count) : null;
    } catch {
      return null;
    }
  }

  /** @param {{summary?: unknown} | null} stored What `cmi.suspend_data` holds. */
  resume(stored) {
    if (typeof stored?.summary === "string") this.summary?.merge(stored.summary);
    else if (stored || this.#count) this.summary = null;
  }

  /**
   * The type is `fill-in`, because a `choice` may hold only single letters, which a teacher could
   * not read in a report.
   * @param {number} index @param {Row} row
   */
  #write(index, { id, response, answer, result }) {
    const fields = {
      type: "fill-in",
      time: new Date().toTimeString().slice(0, 8),
      ...(answer && { "correct_responses.0.pattern": answer }),
      student_response: response.slice(0, 255),
      result,
    };
    try {
      if (!this.#lms.set(`interactions.${index}.id`, identifier(id))) return;
      for (const [name, value] of Object.entries(fields))
        this.#lms.set(`interactions.${index}.${name}`, value);
    } catch {} // An LMS may throw on an element that it lacks, or will not rewrite. The score must still be saved.
  }

  /** @param {Report} report */
  report({ topic, outcome, firstTry }) {
    this.summary?.note(topic, outcome);
    if (this.#count === null) return;
    const rows = this.summary?.rows ?? [];
    for (const [i, row] of rows.entries())
      if (row.response !== this.#written[i]) this.#write(i, row);
    this.#written = rows.map(({ response }) => response);
    if (firstTry)
      this.#write(this.#count ?? 0, { ...firstTry, result: firstTry.right ? "correct" : "wrong" });
  }
}
