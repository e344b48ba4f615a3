import { say } from "../../generated/words/terms.js";

/** @import { Glossary } from "../types.js" */

/** A view's own terms, and those that every view has. @param {Glossary} own @returns {Glossary} */
export const glossary = (own) => ({
  words: { ...say.words, ...own.words },
  symbols: { ...say.symbols, ...own.symbols },
});
