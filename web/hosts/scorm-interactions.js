// Reports first tries in `cmi.interactions`, which SCORM 1.2 lets an LMS leave out.

/** @import { Interaction } from "../practice/types.js" */
/** @import { ScormSession } from "./scorm-session.js" */

/** A CMIIdentifier has at most 255 characters, and no space. @param {string} text */
const identifier = (text) => text.replace(/[^\w-]+/g, "-").slice(0, 255);

/**
 * The type is `fill-in`, because a `choice` may hold only single letters, which a teacher could
 * not read in a report.
 * @param {ScormSession} lms @param {Interaction} interaction
 */
export function reportInteraction(lms, { id, response, answer, right }) {
  const fields = {
    type: "fill-in",
    time: new Date().toTimeString().slice(0, 8),
    ...(answer && { "correct_responses.0.pattern": answer }),
    student_response: response.slice(0, 255),
    result: right ? "correct" : "wrong",
  };
  try {
    const count = lms.get("interactions._count");
    if (!/^\d+$/.test(count) || !lms.set(`interactions.${count}.id`, identifier(id))) return;
    for (const [name, value] of Object.entries(fields))
      lms.set(`interactions.${count}.${name}`, value);
  } catch {} // Some LMSs throw on an element that they lack. The score must still be saved.
}
