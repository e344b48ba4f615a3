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
  /**
   * Whether the reader is moving with Tab. Only then are terms tab stops, since a screen reader
   * breaks off its reading at each one.
   */
  tabbing = false;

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
   * can be a tab stop. All else is hidden from screen readers, and needs a spoken form. A "call" is
   * code that has no spoken form, so it is not hidden.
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
        const isStop = this.tabbing && isFirst && seen.size <= maxTabStops;
        const isTerm = kind === "prose" ? isFirst : means;
        return html`<span class=${isTerm ? "term" : nothing} data-means=${isTerm ? means : nothing}
          tabindex=${isStop ? 0 : nothing} aria-hidden=${(!isStop && kind !== "call") || nothing}>${piece}</span>`;
      });
  }
}
