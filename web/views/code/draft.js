// The learner's code: in the editor, and in their saved progress.

import { say } from "../../generated/words/code.js";
import { digest } from "../../practice/digest.js";
import { Progress } from "../../practice/progress.js";
import { loadChunk } from "../../runtime/chunks.js";
import { available, notCarried } from "../../runtime/files.js";

/** @import { ExerciseContext } from "../types.js" */

/** @typedef {{goal: string, input: string}} Task `input` is what the task calls the digits. */
/** @typedef {typeof import("../../practice/editor.js")} EditorChunk */

/** @param {Task} task */
const starter = ({ goal, input }) =>
  `def solve(k, ${input}):\n    # ${say.starter({ goal })}\n    return ${input}\n`;

export class Draft {
  /** @type {ReturnType<EditorChunk["createEditor"]> | null} */
  editor = null;
  #closed = false;
  #starter;
  #context;
  #task;

  /** @param {ExerciseContext} context @param {Task} task */
  constructor(context, task) {
    this.#context = context;
    this.#task = task;
    this.#starter = starter(task);
    this.code = this.#starter;
    this.progress = new Progress(context.progress, "", ({ code }) => this.#restore(code));
    this.progress.open();
  }

  /** @param {() => void} onRun */
  async openEditor(onRun) {
    if (!available("editor")) throw notCarried(say.noEditor);
    const { createEditor } = /** @type {EditorChunk} */ (await loadChunk("editor"));
    if (this.#closed) return;
    const { root } = this.#context;
    this.editor ??= createEditor({ root, code: this.code, onEdit: this.#edited, onRun });
  }

  close() {
    this.#closed = true;
    this.progress.close();
    this.editor?.destroy();
  }

  get earlier() {
    return this.progress.earlierCode.filter((code) => code !== this.#starter);
  }

  #edited = (/** @type {string} */ code, /** @type {boolean} */ isOverAll) => {
    if (code === this.code) return;
    this.code = code;
    if (isOverAll) this.progress.replaceCode(code);
    else this.progress.save({ code });
    this.#context.refresh();
  };

  /** @param {string} ran The code that was run, which the learner may have edited since. @param {boolean} hasPassed */
  score(ran, hasPassed) {
    const { code, progress } = this;
    const kept = { passed: digest(ran), earlierCode: [ran, ...progress.earlierCode] };
    progress.save({ code, ...(hasPassed && kept) }, { score: +hasPassed, complete: hasPassed });
  }

  /** Puts code in the editor without saving it again. @param {string | undefined} code */
  #restore(code) {
    if (code === undefined || code === this.code) return;
    this.code = code;
    this.editor?.load(code);
  }

  /** Puts other code in the editor, as the learner asked, and keeps theirs. */
  replace(code = this.#starter) {
    if (code !== this.code) {
      this.code = code;
      this.progress.replaceCode(code);
      this.editor?.replace(code);
    }
    this.#returnToEditor();
  }

  /** Ends a conflict with another tab. @param {string} code @param {string[]} others Those left to decide on. */
  choose(code, others) {
    this.#restore(code);
    this.progress.save({ code, otherCode: others.length ? others : undefined });
    this.#returnToEditor();
  }

  #returnToEditor() {
    this.editor?.focus();
    this.#context.refresh();
  }

  /** Lit does not render the editor, so this gives it the figure's language. Edited code stays. */
  translate() {
    const [previous, current] = [this.#starter, starter(this.#task)];
    this.#starter = current;
    if (this.code === previous) this.#restore(current);
    this.editor?.setLabel(say.editor());
  }
}
