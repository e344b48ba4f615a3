// Keeps the crosses in the lesson's unfinished games.

import { figureOf } from "../../element/index.js";

/** @import { Answers } from "./answers.js" */

/** Call once the saved answers have been read. @param {Answers} answers */
export function keepCrosses(answers) {
  for (const element of document.querySelectorAll("drop-digits:is([view=puzzle], [view=proof])")) {
    const digits = element.getAttribute("digits") ?? "";
    const isOpen = () => !element.closest(".question.closed");
    const saved = answers.crosses.get(digits);
    if (saved && isOpen()) figureOf(element).change({ crossed: saved });
    new MutationObserver(() => {
      const [crosses, crossed] = [answers.crosses, element.getAttribute("crossed")];
      if (crossed && isOpen()) crosses.set(digits, crossed);
      else crosses.delete(digits);
      answers.crosses = crosses;
    }).observe(element, { attributeFilter: ["crossed"] });
  }
}
