// Opening a recording, which py/dropdigits/publish/recording.py has made, or claims to have.

import { DEFAULTS, PORTABLE_JSON, RECORDING_VERSION } from "../generated/markup.js";
import { fromBase64, inflate } from "./bytes.js";
import { fits } from "./schema.js";

/** @import { RecordingFormat, Run, Settings } from "./types.js" */

/** What the text holds, or null if it is cut off, damaged, too large or of another version. @param {string} text */
async function unpack(text, most = PORTABLE_JSON) {
  const [version, data] = text.split(".");
  if (version !== `${RECORDING_VERSION}` || text.length > most) return null;
  try {
    const bytes = fromBase64(data.replaceAll("-", "+").replaceAll("_", "/"));
    return await new Response(inflate(bytes, "deflate", most)).json();
  } catch {
    return null;
  }
}

/** @param {any} found @param {RecordingFormat} expected */
const isSound = ({ summary, scenes }, expected) =>
  fits(summary, expected.schemas[0]) &&
  Array.isArray(scenes) &&
  scenes.length > 0 &&
  scenes.length === summary.count &&
  scenes.every((scene, i) => fits(scene, expected.schemas[1]) && scene.frame === i);

/** @param {Settings} settings @param {Settings | undefined} made */
export const sameSettings = (settings, made) =>
  Object.keys(DEFAULTS).every((name) => settings[name] === made?.[name]);

/** A recording may also hold the runs that the reader's moves lead to. @param {any} whole @param {Settings} settings */
const variant = (whole, settings) =>
  [whole].concat(whole?.variants).find((run) => sameSettings(settings, run?.settings));

/**
 * The run in a recording, if it is sound and is of these very settings.
 * @param {string} text @param {"own" | "markup"} source @param {Settings} settings
 * @param {() => Promise<RecordingFormat | undefined>} expected @returns {Promise<Run | null>}
 */
export async function recordedRun(text, source, settings, expected) {
  const whole = await unpack(text, source === "own" ? Number.POSITIVE_INFINITY : undefined);
  const found = variant(whole, settings);
  const like = found && (await expected());
  if (!like || !(source === "own" || (whole.edition === like.edition && isSound(found, like))))
    return null;
  const { summary, scenes } = found;
  return {
    summary,
    source,
    scene: async (i) => scenes[i],
    recording: async () => text,
    close() {},
  };
}

/** Whether two runs are one. Their texts may differ, as zlib's versions do. @param {Settings} settings @param {Run[]} runs */
export async function agree(settings, ...runs) {
  const content = async (/** @type {Run} */ run) => {
    const { summary, scenes } =
      variant(await unpack((await run.recording()) ?? ""), settings) ?? {};
    return JSON.stringify([summary, scenes]);
  };
  return new Set(await Promise.all(runs.map(content))).size === 1;
}
