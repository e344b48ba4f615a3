// Renders the judge's report on a run.

import { html, nothing } from "lit/html.js";
import { say } from "../../generated/words/code.js";
import "../../generated/words/judge.js";
import { phrase, pick } from "../../words/format.js";
import { big } from "../../words/values.js";

/** @import { Report } from "../../practice/judge.js" */
/** @import { Verdict } from "../../practice/types.js" */
/** @import { Caption } from "../../words/format.js" */

/**
 * @typedef {Record<"watch" | "compare", (k: number, xs: string) => void>} CaseActions The actions
 *   on a failing input.
 */

/**
 * Marks the quotations and code in a sentence, so that a browser's translator skips them.
 * @param {string} text
 */
export const withCode = (text) =>
  text
    .split(/([“«][^”»]*[”»]|solve\([^)]*\)|\w+ = (?:\[[^\]]*\]|[^,.\s]+))/)
    .map((piece, i) => (i % 2 ? html`<span translate="no">${piece}</span>` : piece));

/** @param {Verdict} verdict @returns {Caption} */
function verdictCaption({ kind, line, cases = 0, name = "", message = "" }) {
  const format = pick(say.verdicts, kind) ?? say.verdicts.crashed;
  return format({ line: line ?? 0, cases, name, message });
}

/** @param {Verdict} verdict @param {CaseActions} actions */
function failingCase({ kind, k, xs, got, expected }, { watch, compare }) {
  if (typeof k !== "number" || typeof xs !== "string") return nothing;
  const row = (/** @type {string} */ name, /** @type {string | undefined} */ value) =>
    html`<dt>${name}</dt><dd><code translate="no">${value || say.empty()}</code></dd>`;
  return html`<dl>
      ${row(say.input(), `solve(${k}, "${xs}")`)}
      ${kind === "wrong" ? [row(say.yours(), got), row(say.right(), expected)] : nothing}
    </dl>
    <p class="tools"><button class="pill primary" @click=${() => watch(k, xs)}>${say.watchOwn()}</button>
      <button class="pill" @click=${() => compare(k, xs)}>${say.watch()}</button></p>`;
}

/** @param {Report} report */
function growth({ growth, phase }) {
  if (!growth) return html`<p>${phase === "over" ? say.growth.unclear() : say.measuring()}</p>`;
  const points = growth.points.slice(-4);
  const n = points.at(-1)?.[0] ?? 0;
  return html`<h2>${say.growthTitle()}</h2>
    <p>${pick(say.growth, growth.kind)?.({ n, half: n / 2 })}</p>
    ${
      points.length
        ? html`<table>
            <tr><th scope="row">${say.length()}</th>${points.map(([n]) => html`<td>${big(n)}</td>`)}</tr>
            <tr><th scope="row">${say.work()}</th>${points.map(([, cost]) => html`<td>${big(cost)}</td>`)}</tr>
          </table><p class="aside">${say.workIs()}</p>`
        : nothing
    }`;
}

/** @param {Report} report @param {CaseActions} actions */
export function feedback(report, actions) {
  const { verdict } = report;
  if (!verdict)
    return html`<p class="aside">${report.phase === "over" ? say.idle() : say.running()}</p>`;
  const { head, detail } = verdictCaption(verdict);
  const correct = verdict.kind === "correct";
  return html`<p class="head ${correct ? "right" : "problem"}">${head}</p>
    ${detail ? html`<p translate=${verdict.kind === "error" ? "no" : "yes"}>${detail}</p>` : nothing}
    ${[verdict.reach, verdict.hint].map((message) => (message ? html`<p>${withCode(phrase(message))}</p>` : nothing))}
    ${verdict.assumed?.map((message) => html`<p class="aside">${phrase(message)}</p>`)}
    ${correct ? growth(report) : failingCase(verdict, actions)}`;
}

/** @param {string} title @param {string | undefined} text */
const outputBlock = (title, text) =>
  text
    ? html`<p class="label">${title}</p>
        <pre class="output scrolls" translate="no" tabindex="0" role="group" aria-label=${title}>${text}</pre>`
    : nothing;

/** Renders the failing call's output separately from the output of all calls. */
export function output(/** @type {Report} */ { verdict, output, cutAt }) {
  return html`${verdict?.output === output ? nothing : outputBlock(say.outputOfCall(), verdict?.output)}
    ${outputBlock(say.output(), output)}
    ${cutAt ? html`<p class="aside">${say.cut({ limit: cutAt })}</p>` : nothing}`;
}
