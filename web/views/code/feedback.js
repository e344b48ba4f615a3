// Renders the judge's report on a run.

import { html, nothing } from "lit/html.js";
import { say } from "../../generated/words/code.js";
import "../../generated/words/judge.js";
import { phrase, pick } from "../../words/format.js";
import { big } from "../../words/large-numbers.js";
import { hintText } from "./hints.js";
import { spaced, withDigits } from "./speech.js";

/** @import { Report } from "../../practice/judge.js" */
/** @import { Verdict } from "../../practice/types.js" */
/** @import { Template } from "../types.js" */
/** @import { Caption } from "../../words/format.js" */

/**
 * @typedef {Record<"watch" | "compare", (k: number, xs: string) => void>} CaseActions The actions
 *   on a failing input.
 */

/** @param {Verdict} verdict @returns {Caption} */
function verdictCaption({ kind, line, cases = 0, name = "", message = "" }) {
  const format = pick(say.verdicts, kind) ?? say.verdicts.crashed;
  return format({ line: line ?? 0, cases, name, message });
}

/**
 * The labels and values that describe one call. Only a call that returned has answers to compare.
 * @param {{k?: number | null, xs?: string | null, got?: string | null, expected?: string}} call
 * @returns {[label: string, value: string][]}
 */
export function callFacts({ k, xs, got, expected }) {
  if (typeof k !== "number" || typeof xs !== "string") return [];
  /** @type {[string, string]} */
  const input = [say.input(), `solve(${k}, "${xs}")`];
  if (typeof got !== "string") return [input];
  return [input, [say.yours(), got || say.empty()], [say.right(), expected || say.empty()]];
}

/** The spaces keep a label apart from its value in the page's text. @param {[string, string][]} facts */
export const factList = (facts) =>
  facts.length
    ? html`<dl class="facts">${facts.map(([label, value]) => html`<dt>${label}</dt> <dd><code translate="no">${withDigits(value)}</code></dd> `)}</dl>`
    : nothing;

/** @param {[string, string][]} facts */
export const spokenFacts = (facts) =>
  facts.map(([label, value]) => say.fact({ label, value: spaced(value) }));

/** @param {Verdict} verdict @param {CaseActions} actions */
function caseButtons({ k, xs }, { watch, compare }) {
  if (typeof k !== "number" || typeof xs !== "string") return nothing;
  return html`<p class="tools"><button class="pill primary" @click=${() => watch(k, xs)}>${say.watchOwn()}</button>
    <button class="pill" @click=${() => compare(k, xs)}>${say.watch()}</button></p>`;
}

/** @param {string | undefined} code */
const linearSolution = (code) =>
  code
    ? html`<h2>${say.solution.title()}</h2>
        <pre class="solution scrolls" translate="no" tabindex="0" role="group" aria-label=${say.solution.title()}>${code.split("\n").map((line) => html`<span>${line}</span>`)}</pre>
        <p>${say.solution.why()}</p>`
    : nothing;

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

/** @param {Report} report @param {Template} hints @param {CaseActions} actions */
export function feedback(report, hints, actions) {
  const { verdict } = report;
  if (!verdict && report.phase !== "over") return html`<p class="aside">${say.running()}</p>`;
  if (!verdict) return html`<p class="aside">${say.idle()}</p>${hints}`;
  const { head, detail } = verdictCaption(verdict);
  const correct = verdict.kind === "correct";
  return html`<div class="verdict">
      <p class="head ${correct ? "right" : "problem"}">${head}</p>
      ${detail ? html`<p translate=${verdict.kind === "error" ? "no" : "yes"}>${detail} ${verdict.reach && phrase(verdict.reach)}</p>` : nothing}
      ${factList(callFacts(verdict))}
      ${verdict.assumed?.map((message) => html`<p class="aside">${phrase(message)}</p> `)}
      ${correct ? nothing : hints}
    </div>
    ${correct ? [linearSolution(verdict.solution), growth(report)] : caseButtons(verdict, actions)}`;
}

/** The verdict as one string, for a screen reader. @param {Verdict} verdict @param {{input: string}} task */
export function spokenVerdict(verdict, task) {
  const { head, detail } = verdictCaption(verdict);
  const phrases = [verdict.hint, ...(verdict.assumed ?? [])].map(
    (part) => part && hintText(part, task),
  );
  const facts = spokenFacts(callFacts(verdict));
  return [head, detail.replace(/[^.。!?]$/, "$&."), ...facts, ...phrases].filter(Boolean).join(" ");
}

/** @param {string} title @param {string | undefined} text */
export const outputBlock = (title, text) =>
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
