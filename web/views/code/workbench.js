// The task, the editor and the buttons beneath it.

import { html, nothing } from "lit/html.js";
import { say } from "../../generated/words/code.js";
import { say as figure } from "../../generated/words/figure.js";
import { available } from "../../runtime/files.js";
import { icon, link, pythonStatus, status } from "../shared/widgets.js";
import { earlierVersions } from "./earlier-versions.js";
import { withCode } from "./with-code.js";

/** @import { Draft, Task } from "./draft.js" */
/** @import { RunQueue } from "./runs.js" */

const INDENT_ICONS = {
  less: "M4 5h16M12 10h8M12 14h8M4 19h16M8 9l-3 3 3 3",
  more: "M4 5h16M12 10h8M12 14h8M4 19h16M5 9l3 3-3 3",
};

/** The button does not take the focus, so a phone keeps its keyboard open. @param {Draft} draft @param {"more" | "less"} way */
const indentButton = (draft, way) =>
  html`<button class="round" aria-label=${say.indent[way]()} title=${say.indent[way]()}
    @mousedown=${(/** @type {Event} */ event) => event.preventDefault()}
    @click=${() => draft.editor?.indent(way)}>${icon(INDENT_ICONS[way])}</button>`;

/** Offers the code that another tab saved while this tab had its own changes. @param {Draft} draft */
function conflictNotice(draft) {
  const [other, ...rest] = draft.progress.otherCode;
  if (other === undefined) return nothing;
  return html`${say.conflict({ others: rest.length + 1 })}
    ${link(say.swap(), () => draft.choose(other, [...rest, draft.code]))}
    ${link(say.discard(), () => draft.choose(draft.code, rest))}`;
}

/**
 * @typedef {object} Workbench
 * @property {Task} task
 * @property {Draft} draft
 * @property {RunQueue} runs
 * @property {{busy: boolean}} stepper
 * @property {Error | null} problem
 * @property {() => void} run
 * @property {(code?: string) => void} replaceCode
 * @property {() => void} wake
 */

/** @param {Workbench} exercise */
export function workbench(exercise) {
  const { task, draft, runs, stepper, problem } = exercise;
  const { report, judge } = runs;
  const solved =
    report.verdict?.kind === "correct" && report.source === draft.code
      ? say.solved()
      : say.solvedBefore();
  return html`<div class="workbench">
    <p class="task">${withCode(say.task(task))} ${say.smallPrint(task)}</p>
    <div class="editor" translate="no">${draft.editor?.dom ?? html`<pre>${draft.code}</pre>`}</div>
    <p class="conflict" aria-live="polite">${conflictNotice(draft)}</p>
    <p id="editor-keys" class="aside">${say.keys()}</p>
    <div class="tools">
      <button class="pill primary" aria-disabled=${runs.busy || !draft.editor}
        @click=${() => exercise.run()}>${say.run()}</button>
      <button class="pill" aria-disabled=${report.phase === "over" && !stepper.busy}
        @click=${() => runs.stop()}>${say.stop()}</button>
      ${indentButton(draft, "less")}${indentButton(draft, "more")}
      ${link(say.reset(), () => exercise.replaceCode())}
      ${draft.progress.saved.done ? html`<span class="right">${solved}</span>` : nothing}
      ${judge.fetchingLibrary ? html`<span class="health">${say.fetchingLibrary()}</span>` : pythonStatus(judge.python)}
    </div>
    ${earlierVersions(draft.earlier, (code) => exercise.replaceCode(code))}
    <p>${problem && html`<span role="alert" class="problem">${problem.message}</span>`}
      ${problem && available("editor") ? link(figure.notice.retry(), () => exercise.wake()) : nothing}
      ${status(draft.progress.warning, "warning")}</p>
  </div>`;
}
