// Each language but English is a chunk of its own. py/dropdigits/words lists them.

import { addLanguage } from "../words/format.js";
import { loadChunk } from "./chunks.js";
import { available } from "./files.js";

/** The language of a tag such as es-MX, if it is to be had here. @param {string | null} [tag] */
export function codeOf(tag) {
  const [code] = (tag ?? "").trim().toLowerCase().split(/[-_]/);
  const chunk = `lang_${code}`;
  return code === "en" || (chunk in ASSETS && available(chunk)) ? code : undefined;
}

/** @param {string} code @returns {Promise<string>} That code, or English if it did not arrive. */
export async function fetchLanguage(code) {
  try {
    if (code !== "en") addLanguage(code, (await loadChunk(`lang_${code}`)).messages);
    return code;
  } catch {
    return "en";
  }
}

/** The first of the reader's own languages that there is. */
export const browserLanguage = () => navigator.languages.map(codeOf).find(Boolean) ?? "en";
