import { say as words } from "../generated/words/page.js";
import { copy } from "../runtime/clipboard.js";
import { isLocal, recordingOf, toHash } from "./address.js";

/** @import { FigureHandle } from "../element/index.js" */

const say = words.link;

/**
 * Copies a link to the figure, with its recording if that fits, and returns what to tell the reader.
 * @param {FigureHandle} figure @param {string} hash The link without a recording.
 */
export async function copyLink(figure, hash) {
  const recording = await recordingOf(figure.status);
  const withRecording = recording !== null && toHash(figure.status.attributes, recording);
  const copied = await copy(location.href.replace(/#.*/, "") + (withRecording || hash));
  const success = isLocal() ? say.copiedLocal : withRecording ? say.copied : say.copiedBare;
  return (copied ? success : say.copyByHand)();
}
