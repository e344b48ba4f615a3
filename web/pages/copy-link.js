import { say as words } from "../generated/words/article.js";
import { copy } from "../runtime/clipboard.js";
import { currentAttributes, isLocal, recordingOf, toHash } from "./address.js";

/** @import { Figure } from "../element/figure.js" */

const say = words.link;

/**
 * Copies a link to the figure, with its recording if that fits, and returns what to tell the reader.
 * @param {Figure} figure @param {string} hash The link without a recording.
 */
export async function copyLink(figure, hash) {
  const recording = await recordingOf(figure);
  const withRecording = recording !== null && toHash(currentAttributes(figure), recording);
  const copied = await copy(location.href.replace(/#.*/, "") + (withRecording || hash));
  const success = isLocal() ? say.copiedLocal : withRecording ? say.copied : say.copiedBare;
  return (copied ? success : say.copyByHand)();
}
