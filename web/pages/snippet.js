// The markup that Embed writes. py/dropdigits/publish/markup.py writes the same for the command,
// and tests/browser/pages/test_embed_dialog.py compares the two.

import { FLAGS } from "../generated/markup.js";
import { say } from "../generated/words/markup.js";
import { siteUrl } from "../runtime/files.js";
import { python } from "../runtime/shared-python.js";
import { infoOf } from "../views/index.js";
import { brief, terms } from "../words/values.js";
import { toHash } from "./address.js";

/** @import { PredictSummary, Summary } from "../generated/scenes.js" */
/** @import { Settings } from "../runtime/types.js" */

const MAX_ELEMENT_INPUT = 100_000;
const MAX_QUOTED_LENGTH = 200;

/** @typedef {{fallback: string, recording: string | null | undefined}} EmbedContent */

/** @param {string} text */
const escaped = (text) =>
  text.replace(/[&<>"'\n\r]/g, (c) => (c === "&" ? "&amp;" : `&#${c.charCodeAt(0)};`));

/** The elements alone, without any layout around them. Only Python can tell them from it. @param {Settings} settings @returns {Promise<string>} */
async function elementsOf(settings) {
  const typed = settings.digits.trim();
  if (/^[0-9]+$/.test(typed) && !settings.read) return typed;
  const reply = await python()
    .ask({ ask: "input", settings })
    .catch(() => null);
  return reply?.text ?? typed;
}

/**
 * The puzzle and its answer, as text for when the figure cannot be shown.
 * @param {Settings} settings
 * @param {Partial<PredictSummary> & Summary} [summary]
 */
export async function fallback(settings, summary) {
  const { goal, view } = settings;
  if (!summary) return say.task({ goal });
  const input = brief(summary.digits ?? (await elementsOf(settings)), MAX_QUOTED_LENGTH);
  const answer =
    summary.k < summary.n
      ? say.answer({ result: brief(summary.result, MAX_QUOTED_LENGTH) })
      : say.nothing();
  const puzzle = say.puzzle({ ...terms(summary), k: summary.k, input });
  return infoOf(view)?.hidesAnswer ? puzzle : `${puzzle} ${answer}`;
}

/**
 * Each function returns the markup, which is empty if the input is too long, and whether the figure
 * must wait for Python because it has no recording.
 * @type {Record<
 *   string, (values: Settings, content: EmbedContent) => {code: string, needsPython: boolean}
 * >}
 */
export const SNIPPETS = {
  iframe(values, { fallback, recording }) {
    const withRecording = recording !== null && toHash(values, recording);
    const hash = withRecording || toHash(values);
    const size = `width="100%" height="${"picture-only" in values ? 400 : 620}" style="border: 0" allowfullscreen`;
    const [address, text] = [escaped(siteUrl("embed.html") + hash), escaped(fallback)];
    const code = `<iframe src="${address}" title="${say.title()}" ${size}>${text}</iframe>
<noscript>${text}</noscript>`;
    return { code: hash ? code : "", needsPython: !withRecording };
  },

  element(values, { fallback, recording }) {
    if (values.digits.length > MAX_ELEMENT_INPUT) return { code: "", needsPython: true };
    const pairs = Object.entries({ ...values, ...(recording && { recording }) }).map(
      ([name, value]) => (FLAGS.includes(name) ? ` ${name}` : ` ${name}="${escaped(value)}"`),
    );
    const code = `<script type="module" src="${escaped(siteUrl("drop-digits.js"))}"></script>
<drop-digits${pairs.join("")}>${escaped(fallback)}</drop-digits>`;
    return { code, needsPython: recording === null };
  },
};
