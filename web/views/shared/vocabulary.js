// Caption and symbols that can be asked about where they stand. element/ui/tooltip.js shows the answer.

import { html, nothing } from "lit/html.js";
import { language } from "../../words/format.js";
import { terms } from "../../words/values.js";

/** @import { Summary } from "../../generated/scenes.js" */
/** @import { Caption } from "../../words/format.js" */
/** @import { Glossary } from "../types.js" */

/** Chinese has no spaces, so only a Latin word must stand alone. */
const LETTER = "[\\w\\u00c0-\\u024f]";

/** @param {string} form */
function pattern(form) {
  const literal = form.replace(/[^\w ]/gu, (sign) =>
    /[$()*+.?[\\\]^{|}]/.test(sign) ? `\\${sign}` : sign,
  );
  return new RegExp(`^${LETTER}`).test(form) ? `(?<!${LETTER})${literal}(?!${LETTER})` : literal;
}

/** A view's glossary, worded for one puzzle. */
export class Vocabulary {
  /** @type {WeakMap<Summary, Vocabulary>} */
  static #made = new WeakMap();
  /** From each form of a term to its entry. @type {Map<string, Caption>} */
  #entries = new Map();
  #language = language();

  /** @param {Glossary} glossary @param {Summary} summary */
  static of(glossary, summary) {
    const kept = Vocabulary.#made.get(summary);
    const made = kept && kept.#language === language() ? kept : new Vocabulary(glossary, summary);
    Vocabulary.#made.set(summary, made);
    return made;
  }

  /** @param {Glossary} glossary @param {Summary} summary */
  constructor({ words, symbols }, summary) {
    const worded = (/** @type {Glossary["words"]} */ group) =>
      Object.values(group).map((entry) => entry(terms(summary)));
    const matching = (/** @type {Caption[]} */ entries) => {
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
    this.all = [...worded(words), ...worded(symbols)];
    this.inProse = matching(worded(words));
    this.inCode = matching(this.all);
  }

  /** The entries of the terms in a text. @param {string} text */
  find(text, isCode = false) {
    const forms = text.split(isCode ? this.inCode : this.inProse).filter((_, i) => i % 2);
    return [...new Set(forms.flatMap((form) => this.#entries.get(form) ?? []))];
  }

  /**
   * A function that marks the terms in one text after another. Each is a stop for Tab where it
   * first stands. Code is hidden from a listener, who gets its spoken form, but for those stops.
   * A call is code that has no spoken form.
   * @param {"prose" | "code" | "call"} kind @param {number} stops The most that there may be.
   */
  marker(kind, stops = Number.POSITIVE_INFINITY) {
    const seen = new Set();
    return (/** @type {string} */ text) =>
      text.split(kind === "prose" ? this.inProse : this.inCode).map((piece, i) => {
        if (!piece.trim()) return piece;
        const means = i % 2 ? this.#entries.get(piece)?.detail : undefined;
        const isFirst = means && !seen.has(means) && seen.add(means);
        if (isFirst && seen.size <= stops)
          return html`<span class="term" role="term" tabindex="0" data-means=${means}>${piece}</span>`;
        if (kind === "prose" ? !isFirst : kind === "call" && !means) return piece;
        return html`<span class=${means ? "term" : nothing} data-means=${means ?? nothing}
          aria-hidden=${kind === "code" || nothing}>${piece}</span>`;
      });
  }
}
