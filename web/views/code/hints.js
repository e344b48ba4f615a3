// The hints that the learner has been given, and the button that gives one more.

import { html, nothing } from "lit/html.js";
import { say } from "../../generated/words/code.js";
import "../../generated/words/judge.js";
import { phrase } from "../../words/format.js";
import { withCode } from "./with-code.js";

/** @import { Verdict } from "../../practice/types.js" */
/** @import { Phrase } from "../../words/format.js" */

/** Python calls the digits `xs`, and the task may not. @param {Phrase} hint @param {{input: string}} task */
export function hintText(hint, { input }) {
  const renamed = JSON.stringify(hint, (name, value) => (name === "input" ? input : value));
  return phrase(JSON.parse(renamed));
}

/** A verdict's own hints come first. General ideas follow, and need no run. */
export class Hints {
  /** @type {Phrase[]} */
  #own = [];
  #ownShown = 0;
  #ideasShown = 0;
  #task;
  #ideas;

  /** @param {{goal: string, input: string}} task @param {boolean} knowsStack */
  constructor(task, knowsStack) {
    this.#task = task;
    this.#ideas = Object.values(knowsStack ? say.stackIdeas : say.ideas);
  }

  /** A run that fails in the same way as the last keeps the hints that were open. @param {Partial<Verdict>} verdict */
  update({ hint, where, idea }) {
    const own = [hint, where, idea].filter((sentence) => !!sentence);
    if (JSON.stringify(own) === JSON.stringify(this.#own)) return;
    [this.#own, this.#ownShown, this.#ideasShown] = [own, Math.min(own.length, 1), 0];
  }

  get #hasMore() {
    return this.#ownShown < this.#own.length || this.#ideasShown < this.#ideas.length;
  }

  /** The text of each hint that has been given. */
  get shown() {
    const ideas = this.#ideas.slice(0, this.#ideasShown);
    return [
      ...this.#own.slice(0, this.#ownShown).map((hint) => hintText(hint, this.#task)),
      ...ideas.map((idea) => idea(this.#task)),
    ];
  }

  /** @param {() => void} onMore Called after one more hint has been given. */
  render(onMore) {
    const { shown } = this;
    const more = () => {
      if (!this.#hasMore) return;
      if (this.#ownShown < this.#own.length) this.#ownShown++;
      else this.#ideasShown++;
      onMore();
    };
    const name = !this.#hasMore ? say.noMoreHints : shown.length ? say.anotherHint : say.firstHint;
    return html`<div class="hints">
      ${shown.length ? html`<ol>${shown.map((text) => html`<li>${withCode(text)}</li> `)}</ol>` : nothing}
      <p class="tools"><button class="pill" aria-disabled=${!this.#hasMore} @click=${more}>${name()}</button></p>
    </div>`;
  }
}
