// Marks glossary terms in prose and code. element/ui/tooltip.js shows their definitions.

import { html, nothing } from "lit/html.js";
import { language } from "../../words/format.js";
import { terms } from "../../words/values.js";

/** @import { Summary } from "../../generated/scenes.js" */
/** @import { Caption } from "../../words/format.js" */
/** @import { Glossary } from "../types.js" */

/** Chinese has no spaces, so only Latin terms need word boundaries. */
const LETTER = "[\\w\\u00c0-\\u024f]";

/** @param {string} form */
function pattern(form) {
  const literal = form.replace(/[^\w ]/gu, (sign) =>
    /[$()*+.?[\\\]^{|}]/.test(sign) ? `\\${sign}` : sign,
  );
  return new RegExp(`^${LETTER}`).test(form) ? `(?<!${LETTER})${literal}(?!${LETTER})` : literal;
}

/** A view's glossary, formatted for one puzzle. */
export class Vocabulary {
  /** @type {WeakMap<Summary, Vocabulary>} */
  static #cache = new WeakMap();
  /** From each form of a term to its entry. @type {Map<string, Caption>} */
  #entries = new Map();
  #language = language();

  /** @param {Glossary} glossary @param {Summary} summary */
  static of(glossary, summary) {
    const cached = Vocabulary.#cache.get(summary);
    const vocabulary =
      cached && cached.#language === language() ? cached : new Vocabulary(glossary, summary);
    Vocabulary.#cache.set(summary, vocabulary);
    return vocabulary;
  }

  /** @param {Glossary} glossary @param {Summary} summary */
  constructor({ words, symbols }, summary) {
    const formatted = (/** @type {Glossary["words"]} */ group) =>
      Object.values(group).map((entry) => entry(terms(summary)));
    const indexTerms = (/** @type {Caption[]} */ entries) => {
      const forms = entries.flatMap((entry) =>
        entry.head.split(", ").map((form) => {
          this.#entries.set(form, entry);
          return form;
        }),
      );
      return new RegExp(
        `(${forms
          .sort((a, b) => b.length - a.length)
          .map(pattern)
          .join("|")})`,
      );
    };
    this.all = [...formatted(words), ...formatted(symbols)];
    this.inProse = indexTerms(formatted(words));
    this.inCode = indexTerms(this.all);
  }

  /** Returns the glossary entries of the terms in a text. @param {string} text */
  find(text, isCode = false) {
    const forms = text.split(isCode ? this.inCode : this.inProse).filter((_, i) => i % 2);
    return [...new Set(forms.flatMap((form) => this.#entries.get(form) ?? []))];
  }

  /**
   * Returns a function that marks the terms in successive texts. The first occurrence of each term
   * is a tab stop. Apart from those tab stops, "code" is hidden from screen readers, which get a
   * spoken form instead. A "call" is code that has no spoken form, so it is not hidden.
   * @param {"prose" | "code" | "call"} kind
   * @param {number} maxTabStops
   */
  marker(kind, maxTabStops = Number.POSITIVE_INFINITY) {
    const seen = new Set();
    return (/** @type {string} */ text) =>
      text.split(kind === "prose" ? this.inProse : this.inCode).map((piece, i) => {
        if (!piece.trim()) return piece;
        const means = i % 2 ? this.#entries.get(piece)?.detail : undefined;
        const isFirst = means && !seen.has(means) && seen.add(means);
        if (isFirst && seen.size <= maxTabStops)
          return html`<span class="term" role="term" tabindex="0" data-means=${means}>${piece}</span>`;
        if (kind === "prose" ? !isFirst : kind === "call" && !means) return piece;
        return html`<span class=${means ? "term" : nothing} data-means=${means ?? nothing}
          aria-hidden=${kind === "code" || nothing}>${piece}</span>`;
      });
  }
}
