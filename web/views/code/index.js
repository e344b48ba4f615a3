// The code exercise: an editor, a Run button, and the judge's report.

import { html, nothing } from "lit/html.js";
import { say } from "../../generated/words/code.js";
import { say as figure } from "../../generated/words/figure.js";
import { say as input } from "../../generated/words/input.js";
import { Judge, Report } from "../../practice/judge.js";
import { Progress } from "../../practice/progress.js";
import { loadChunk } from "../../runtime/chunks.js";
import { Failure } from "../../runtime/errors.js";
import { available, notCarried } from "../../runtime/files.js";
import { brief } from "../../words/values.js";
import { icon, link, pythonStatus, status } from "../shared/widgets.js";
import styles from "./code.css";
import { earlierVersions } from "./earlier-versions.js";
import { feedback, output, spokenVerdict } from "./feedback.js";
import { Hints } from "./hints.js";
import { codeAloud, spaced } from "./speech.js";
import { Stepper } from "./stepper.js";
import { withCode } from "./with-code.js";
import { visitZipper } from "./zipper-visit.js";

/** @import { Verdict } from "../../practice/types.js" */
/** @import { Settings } from "../../runtime/types.js" */
/** @import { LazyText } from "../../words/format.js" */
/** @import { Exercise, ExerciseContext, ViewModule } from "../types.js" */

/**
 * Keeps the report and its hints while the learner visits the zipper view.
 * @type {WeakMap<ShadowRoot, {report: Report, hints: Hints}>}
 */
const savedReports = new WeakMap();

/** @returns {Promise<typeof import("../../practice/editor.js")>} */
async function loadEditor() {
  if (!available("editor")) throw notCarried(say.noEditor);
  return loadChunk("editor");
}

const INDENT_ICONS = {
  less: "M4 5h16M12 10h8M12 14h8M4 19h16M8 9l-3 3 3 3",
  more: "M4 5h16M12 10h8M12 14h8M4 19h16M5 9l3 3-3 3",
};

/** @param {{goal: string, input: string}} task */
const starter = ({ goal, input }) =>
  `def solve(k, ${input}):\n    # ${say.starter({ goal })}\n    return ${input}\n`;

/** @implements {Exercise} */
class CodeExercise {
  /** @type {ReturnType<typeof import("../../practice/editor.js").createEditor> | null} */
  #editor = null;
  /** @type {Error | null} */
  #editorError = null;
  #report = new Report("over");
  /** @type {Verdict | null} The verdict that has been scored and marked in the editor. */
  #scored = null;
  /** @type {Set<string>} */
  #reported = new Set();
  #running = Promise.resolve();
  #closed = false;
  #code;
  #starter;
  #context;
  #goal;
  #task;
  #progress;
  #stepper;
  #hints;
  #judge = new Judge(() => this.#judgeChanged());
  #resolveReady = () => {};
  /** @type {Promise<void>} */
  ready = new Promise((resolve) => {
    this.#resolveReady = resolve;
  });

  /** @param {ExerciseContext} context */
  constructor(context) {
    this.#context = context;
    this.#goal = context.input.settings.goal;
    // In the lesson, xs is the stack. `data-input` is not a public name.
    this.#task = { goal: this.#goal, input: context.root.host.getAttribute("data-input") ?? "xs" };
    this.#starter = starter(this.#task);
    this.#code = this.#starter;
    this.#progress = new Progress(context.progress, "", ({ code }) => this.#restore(code));
    this.#progress.open();
    this.#hints = new Hints(this.#task);
    this.#stepper = new Stepper(context, (settings) => this.#record(settings), this.#announce);
  }

  /** @param {LazyText} text */
  #announce = (text) => {
    this.#context.announce(() => codeAloud(text()));
    this.#context.refresh();
  };

  /** Scrolls to a part of the report once it is drawn, unless the learner has scrolled away. @param {string} selector */
  #reveal(selector) {
    const { root } = this.#context;
    requestAnimationFrame(() => {
      const { top, bottom } = root.host.getBoundingClientRect();
      if (bottom > 0 && top < innerHeight)
        root.querySelector(selector)?.scrollIntoView({ block: "nearest" });
    });
  }

  /** Records the code's steps, queued behind any run in progress. @param {Settings} settings */
  #record(settings) {
    if (this.#report.phase !== "over" && this.#report.verdict) this.#judge.stop();
    const code = this.#code;
    const record = this.#running.then(() =>
      this.#judge.watch(code, { ...settings, goal: this.#goal }),
    );
    this.#running = record.then(
      () => {},
      () => {},
    );
    return record;
  }

  /** Puts code in the editor without saving it again. @param {string | undefined} code */
  #restore(code) {
    if (code === undefined || code === this.#code) return;
    this.#code = code;
    this.#editor?.load(code);
  }

  /** Puts other code in the editor, as the learner asked, and keeps theirs. @param {string} code */
  #replace = (code) => {
    if (code === this.#code) return;
    this.#code = code;
    this.#progress.replaceCode(code);
    this.#editor?.replace(code);
    this.#context.refresh();
  };

  /** Offers the code that another tab saved while this tab had its own changes. */
  #conflictNotice() {
    const [other, ...rest] = this.#progress.otherCode;
    if (other === undefined) return nothing;
    const choose = (/** @type {string} */ code, /** @type {string[]} */ otherCode) => {
      this.#restore(code);
      this.#progress.save({ code, otherCode: otherCode.length ? otherCode : undefined });
      this.#editor?.focus();
      this.#context.refresh();
    };
    return html`${say.conflict({ others: rest.length + 1 })}
      ${link(say.swap(), () => choose(other, [...rest, this.#code]))}
      ${link(say.discard(), () => choose(this.#code, rest))}`;
  }

  get problem() {
    if (!this.#hasValidGoal) return new Failure(() => input.goal({ text: brief(this.#goal) }));
    return this.#editorError ?? this.#judge.failure;
  }

  /** Python would reject any other goal too, but only after the learner had written the code. */
  get #hasValidGoal() {
    return ["largest", "smallest"].includes(this.#goal);
  }

  get #busy() {
    return this.#report.phase !== "over" && !this.#report.verdict;
  }

  async wake() {
    this.#editorError = null;
    try {
      if (this.#hasValidGoal) await this.#setUpEditor();
    } catch (error) {
      this.#editorError = /** @type {Error} */ (error);
    }
    this.#context.refresh();
    this.#resolveReady();
  }

  async #setUpEditor() {
    const { createEditor } = await loadEditor();
    if (this.#closed) return;
    this.#editor ??= createEditor({
      root: this.#context.root,
      code: this.#code,
      onEdit: (code) => this.#edited(code),
      onRun: () => this.#run(),
    });
    this.#judge.prepare();
    const saved = savedReports.get(this.#context.root);
    savedReports.delete(this.#context.root);
    if (saved?.report.goal !== this.#goal) return;
    [this.#report, this.#scored, this.#hints] = [saved.report, saved.report.verdict, saved.hints];
    requestAnimationFrame(this.#editor.focus); // The link that led back here is gone.
  }

  close() {
    this.#closed = true;
    this.#progress.close();
    this.#judge.close();
    this.#editor?.destroy();
    this.#resolveReady();
  }

  /** @param {string} code */
  #edited(code) {
    if (code === this.#code) return;
    const before = this.#progress.earlierCode.join();
    this.#code = code;
    this.#progress.save({ code });
    if (before !== this.#progress.earlierCode.join()) this.#context.refresh();
  }

  #run() {
    if (this.#busy || !this.#editor) return;
    if (this.#report.phase !== "over") this.#judge.stop(); // It was only measuring growth.
    const [report, code] = [new Report("running", this.#goal), this.#code];
    this.#report = report;
    this.#editor.markErrorLine(null);
    this.#stepper.clear();
    this.#announce(say.running);
    this.#running = this.#running.then(() => this.#judge.run(code, report));
  }

  #reset() {
    this.#replace(this.#starter);
    this.#editor?.focus();
  }

  #stop() {
    this.#judge.stop();
    // If the run is queued behind the stepper's, the judge has stopped only that.
    if (this.#busy) this.#report.verdict ??= { kind: "stopped", ...this.#report.currentCase };
  }

  /** @param {number} k @param {string} digits */
  #compare = (k, digits) => {
    savedReports.set(this.#context.root, { report: this.#report, hints: this.#hints });
    visitZipper(this.#context, { digits, k: `${k}`, goal: this.#goal });
  };

  #judgeChanged() {
    const { verdict } = this.#report;
    const isNew = verdict && verdict !== this.#scored;
    if (isNew) {
      this.#scored = verdict;
      this.#hints.update(verdict);
      this.#announce(() => spokenVerdict(verdict));
      this.#reveal(".verdict");
    }
    if (isNew && verdict.kind !== "stopped") {
      this.#editor?.markErrorLine(verdict.line);
      const complete = verdict.kind === "correct";
      this.#reportKind(verdict.hintKey && !complete ? verdict.hintKey : verdict.kind, complete);
      this.#progress.save({ code: this.#code }, { score: +complete, complete });
    }
    if (!verdict && this.#report.phase === "over") this.#hints.update({}); // Python did not start.
    this.#context.refresh();
  }

  /** Each kind is reported once, so that many runs do not flood the LMS. @param {string} kind @param {boolean} right */
  #reportKind(kind, right) {
    if (!this.#reported.has(kind))
      this.#progress.report({ id: `code-${kind}`, response: kind, right });
    this.#reported.add(kind);
  }

  #hintGiven = () => {
    this.#announce(() => (this.#hints.shown.at(-1) ?? "").replace(/\d{4}/g, spaced));
    this.#reveal(".hints .tools");
  };

  /** The button does not take the focus, so a phone keeps its keyboard open. @param {"more" | "less"} way */
  #indentButton = (way) =>
    html`<button class="round" aria-label=${say.indent[way]()} title=${say.indent[way]()}
      @mousedown=${(/** @type {Event} */ event) => event.preventDefault()}
      @click=${() => this.#editor?.indent(way)}>${icon(INDENT_ICONS[way])}</button>`;

  /** Updates the editor's language, since Lit does not render it. Edited code is left unchanged. */
  #syncLanguage() {
    const [previous, current] = [this.#starter, starter(this.#task)];
    this.#starter = current;
    if (this.#code === previous) this.#restore(current);
    this.#editor?.setLabel(say.editor());
  }

  render() {
    this.#syncLanguage();
    const { problem } = this;
    if (!this.#hasValidGoal) {
      const reset = () => this.#context.input.change({ goal: null });
      return html`<p><span role="alert" class="problem">${problem?.message}</span>
        ${this.#context.input.locked ? nothing : link(figure.notice.reset({ field: "goal" }), reset)}</p>`;
    }
    const { phase, verdict } = this.#report;
    const solved = verdict?.kind === "correct" ? say.solved() : say.solvedBefore();
    return html`<div class="exercise">
      <div class="workbench">
        <p class="task">${withCode(say.task(this.#task))} ${say.smallPrint(this.#task)}</p>
        <div class="editor" translate="no">${this.#editor?.dom ?? html`<pre>${this.#code}</pre>`}</div>
        <p class="conflict" aria-live="polite">${this.#conflictNotice()}</p>
        <p id="editor-keys" class="aside">${say.keys()}</p>
        <div class="tools">
          <button class="pill primary" aria-disabled=${this.#busy || !this.#editor}
            @click=${() => this.#run()}>${say.run()}</button>
          <button class="pill" aria-disabled=${phase === "over" && !this.#stepper.busy}
            @click=${() => this.#stop()}>${say.stop()}</button>
          ${this.#indentButton("less")}${this.#indentButton("more")}
          ${link(say.reset(), () => this.#reset())}
          ${this.#progress.saved.done ? html`<span class="right">${solved}</span>` : nothing}
          ${this.#judge.fetchingLibrary ? html`<span class="health">${say.fetchingLibrary()}</span>` : pythonStatus(this.#judge.python)}
        </div>
        ${earlierVersions(
          this.#progress.earlierCode.filter((code) => code !== this.#starter),
          (code) => {
            this.#replace(code);
            this.#editor?.focus();
          },
        )}
        <p>${problem && html`<span role="alert" class="problem">${problem.message}</span>`}
          ${problem && available("editor") ? link(figure.notice.retry(), () => this.wake()) : nothing}
          ${status(this.#progress.warning, "warning")}</p>
      </div>
      <div class="report">
        <div>${feedback(this.#report, this.#hints.render(this.#hintGiven), { compare: this.#compare, watch: (k, digits) => this.#stepper.watch({ digits, k: `${k}` }) })}</div>
        ${output(this.#report)}
      </div>
      ${this.#stepper.render()}
    </div>`;
  }
}

/** @type {ViewModule} */
export const viewModule = {
  exercise: (context) => new CodeExercise(context),
  styles,
  savable: false,
  about: say.about,
};
