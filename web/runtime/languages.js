// Each language except English is a separate chunk. py/dropdigits/words lists them.

import { addLanguage } from "../words/format.js";
import { loadChunk } from "./chunks.js";
import { available } from "./files.js";

/**
 * Returns the language code for a tag such as es-MX, if that language is available.
 * @param {string | null} [tag]
 */
export function codeOf(tag) {
  const [code] = (tag ?? "").trim().toLowerCase().split(/[-_]/);
  const chunk = `lang_${code}`;
  return code === "en" || (chunk in ASSETS && available(chunk)) ? code : undefined;
}

/** @param {string} code @returns {Promise<string>} `code`, or "en" if the download failed. */
export async function fetchLanguage(code) {
  try {
    if (code !== "en") addLanguage(code, (await loadChunk(`lang_${code}`)).messages);
    return code;
  } catch {
    return "en";
  }
}

/** Returns the first of the browser's preferred languages that is available. */
export const browserLanguage = () => navigator.languages.map(codeOf).find(Boolean) ?? "en";
