// The code exercise. It joins the learner's draft to the judge, and scores each verdict.

import { html, nothing } from "lit/html.js";
import { say } from "../../generated/words/code.js";
import { say as figure } from "../../generated/words/figure.js";
import { say as input } from "../../generated/words/input.js";
import { Failure } from "../../runtime/errors.js";
import { brief } from "../../words/values.js";
import { link } from "../shared/widgets.js";
import styles from "./code.css";
import { Draft } from "./draft.js";
import { feedback, output, spokenVerdict } from "./feedback.js";
import { Hints } from "./hints.js";
import { RunQueue } from "./runs.js";
import { codeAloud, spaced } from "./speech.js";
import { Stepper } from "./stepper.js";
import { workbench } from "./workbench.js";
import { visitZipper } from "./zipper-visit.js";

/** @import { Report } from "../../practice/judge.js" */
/** @import { Verdict } from "../../practice/types.js" */
/** @import { LazyText } from "../../words/format.js" */
/** @import { Exercise, ExerciseContext, ViewModule } from "../types.js" */

/**
 * Keeps the report and its hints while the learner visits the zipper view.
 * @type {WeakMap<ShadowRoot, {report: Report, hints: Hints}>}
 */
const savedReports = new WeakMap();

/** @implements {Exercise} */
class CodeExercise {
  /** @type {Error | null} */
  #editorError = null;
  /** The kinds of verdict that have been reported. @type {Set<string>} */
  #reported = new Set();
  /** @type {Report["growth"]} */
  #growth = null;
  #context;
  #hints;
  #resolveReady = () => {};
  /** @type {Promise<void>} */
  ready = new Promise((resolve) => {
    this.#resolveReady = resolve;
  });

  /** @param {ExerciseContext} context */
  constructor(context) {
    this.#context = context;
    this.task = { goal: context.input.settings.goal, input: context.options.inputName ?? "xs" };
    this.draft = new Draft(context, this.task);
    this.runs = new RunQueue(this.task.goal, (verdict) => this.#judged(verdict));
    this.#hints = new Hints(this.task, !!context.options.knowsStack);
    /** @type {Stepper} */
    this.stepper = new Stepper(
      context,
      (call) => this.runs.record(this.draft.code, call),
      this.#announce,
    );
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

  get problem() {
    if (!this.#hasValidGoal) return new Failure(() => input.goal({ text: brief(this.task.goal) }));
    return this.#editorError ?? this.runs.judge.failure;
  }

  /** Python would reject any other goal too, but only after the learner had written the code. */
  get #hasValidGoal() {
    return ["largest", "smallest"].includes(this.task.goal);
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
    await this.draft.openEditor(() => this.run());
    if (!this.draft.editor) return; // The exercise was closed meanwhile.
    this.runs.judge.prepare();
    const saved = savedReports.get(this.#context.root);
    savedReports.delete(this.#context.root);
    if (saved?.report.goal !== this.task.goal) return;
    this.runs.restore(saved.report);
    this.#hints = saved.hints;
    requestAnimationFrame(this.draft.editor.focus); // The link that led back here is gone.
  }

  close() {
    this.draft.close();
    this.runs.judge.close();
    this.#resolveReady();
  }

  run() {
    if (this.runs.busy || !this.draft.editor) return;
    this.runs.run(this.draft.code);
    this.draft.editor.markErrorLine(null);
    this.stepper.clear();
    this.#announce(say.running);
  }

  /** @param {Verdict | null} verdict If it is new. */
  #judged(verdict) {
    const { report } = this.runs;
    if (verdict) {
      this.#hints.update(verdict);
      this.#announce(() => spokenVerdict(verdict, this.task));
      this.#reveal(".verdict");
      if (verdict.kind !== "stopped") this.#score(verdict);
    }
    this.#reportGrowth();
    if (!report.verdict && report.phase === "over") this.#hints.update({}); // Python did not start.
    this.#context.refresh();
  }

  /** @param {Verdict} verdict */
  #score({ kind, line, hintKey }) {
    const [{ editor, progress, code }, { source }] = [this.draft, this.runs.report];
    const right = kind === "correct";
    const response = hintKey && !right ? hintKey : kind;
    if (code === source) editor?.markErrorLine(line);
    // Each kind is reported once, so that many runs do not flood the LMS.
    const firstTry = this.#reported.has(response)
      ? undefined
      : { id: `code-${response}`, response, right };
    progress.report({ topic: "code", outcome: right ? "right" : "wrong", firstTry });
    this.#reported.add(response);
    this.draft.score(source, right);
  }

  #reportGrowth() {
    const { growth } = this.runs.report;
    if (!growth || growth === this.#growth || growth.kind === "unclear") return;
    this.#growth = growth;
    const outcome = growth.kind === "linear" ? "right, linear" : "right, not linear";
    this.draft.progress.report({ topic: "code", outcome });
    this.draft.progress.save({ code: this.draft.code }); // The report goes with it.
  }

  /** Other code makes the last verdict meaningless. @param {string} [code] By default, the starter. */
  replaceCode(code) {
    this.runs.clear();
    this.stepper.clear();
    this.#hints.update({});
    this.draft.replace(code);
  }

  #hintGiven = () => {
    this.#announce(() => (this.#hints.shown.at(-1) ?? "").replace(/\d{4}/g, spaced));
    this.#reveal(".hints .tools");
  };

  /** What the reader can do with an input that their code fails on. */
  #actions = {
    /** @param {number} k @param {string} digits */
    compare: (k, digits) => {
      savedReports.set(this.#context.root, { report: this.runs.report, hints: this.#hints });
      visitZipper(this.#context, { digits, k: `${k}`, goal: this.task.goal });
    },
    /** @param {number} k @param {string} digits */
    watch: (k, digits) => this.stepper.watch({ digits, k: `${k}` }),
  };

  beforeRender() {
    this.draft.translate();
  }

  render() {
    if (!this.#hasValidGoal) {
      const reset = () => this.#context.input.change({ goal: null });
      return html`<p><span role="alert" class="problem">${this.problem?.message}</span>
        ${this.#context.input.locked ? nothing : link(figure.notice.reset({ field: "goal" }), reset)}</p>`;
    }
    const { report } = this.runs;
    return html`<div class="exercise">
      ${workbench(this)}
      <div class="report">
        <div>${report.verdict && report.source !== this.draft.code ? html`<p class="aside">${say.changed()}</p>` : nothing}${feedback(report, this.#hints.render(this.#hintGiven), this.#actions)}</div>
        ${output(report)}
      </div>
      ${this.stepper.render()}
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
