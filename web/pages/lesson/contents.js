import { html, nothing, render } from "lit/html.js";
import { say } from "../../generated/words/questions.js";
import { nameOf } from "./question.js";

/** @import { Answers } from "./answers.js" */

/** The names of a section's questions and exercises. @param {Element} section */
const tasksOf = (section) =>
  [...section.querySelectorAll(".question, drop-digits[name]")].map(
    (task) => task.getAttribute("view") ?? nameOf(task),
  );

/** The table of contents and the progress bar. It also decides which sections are open. */
export class Contents {
  #sections = [...document.querySelectorAll("section")];
  /** The sections that the reader has skipped to. @type {Set<Element>} */
  #skippedTo = new Set();
  #nav = /** @type {HTMLElement} */ (document.querySelector("nav"));
  #answers;
  #restartable;

  /** @param {Answers} answers @param {boolean} restartable */
  constructor(answers, restartable) {
    this.#answers = answers;
    this.#restartable = restartable;
    for (const section of this.#sections) {
      const button = Object.assign(document.createElement("button"), { className: "link opener" });
      button.addEventListener("click", () => this.#go(section));
      section.append(button);
    }
  }

  /** @param {Element} section */
  open(section) {
    this.#skippedTo.add(section);
    this.update();
  }

  /** @param {HTMLElement} section */
  #go(section) {
    this.open(section);
    this.#nav.querySelector("details")?.removeAttribute("open");
    const heading = /** @type {HTMLElement} */ (section.firstElementChild);
    heading.tabIndex = -1;
    heading.focus({ preventScroll: true });
    heading.scrollIntoView();
  }

  #restart = () => {
    this.#skippedTo.clear();
    this.#answers.restart();
    this.#go(this.#sections[0]);
  };

  #goBack = () => {
    this.#answers.goBack();
    this.#go(this.#sections.find((section) => !this.#isDone(section)) ?? this.#sections[0]);
  };

  /** @param {Element} section */
  #isDone(section) {
    return tasksOf(section).every((name) => this.#answers.isClosed(name));
  }

  /** The link does not change the address, whose hash may hold the language. */
  #entry = (/** @type {HTMLElement} */ section) => {
    const go = (/** @type {Event} */ event) => {
      event.preventDefault();
      this.#go(section);
    };
    return html`<li><a href="#${section.id}" @click=${go}>${section.firstElementChild?.textContent}</a>
      ${this.#isDone(section) ? html`<span role="img" aria-label=${say.done()}>✓</span>` : nothing}</li>`;
  };

  update() {
    const answers = this.#answers;
    for (const [i, section] of this.#sections.entries()) {
      const isOpen =
        !i ||
        this.#isDone(this.#sections[i - 1]) ||
        this.#skippedTo.has(section) ||
        tasksOf(section).some((name) => answers.isBegun(name));
      section.classList.toggle("shut", !isOpen);
      /** @type {Element} */ (section.lastElementChild).textContent = say.open();
    }
    const tasks = this.#sections.flatMap(tasksOf);
    const [done, all] = [tasks.filter((name) => answers.isClosed(name)).length, tasks.length];
    document.querySelector(".finished")?.toggleAttribute("hidden", done < all);
    const restart = html`<button class="link" @click=${this.#restart}>${say.restart()}</button>`;
    const back = answers.earlierRounds.length
      ? html`<button class="link back" @click=${this.#goBack}>${say.goBack({ count: answers.earlierRounds.length })}</button>`
      : nothing;
    this.#nav.ariaLabel = say.contents();
    render(
      html`<details>
        <summary>${say.contents()} <span>${say.progress({ done, all })}
          <progress aria-hidden="true" max=${all} value=${done}></progress></span></summary>
        <div><ol>${this.#sections.map(this.#entry)}</ol>
          ${this.#restartable && !answers.isEmpty ? restart : nothing} ${answers.isEmpty ? nothing : back}</div>
      </details>${answers.isEmpty ? back : nothing}`,
      this.#nav,
    );
  }
}
