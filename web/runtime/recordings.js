// Decodes and validates recordings, in the format of py/dropdigits/publish/recording.py.

import { DEFAULTS, PORTABLE_JSON, RECORDING_VERSION } from "../generated/markup.js";
import { fromBase64, inflate } from "./bytes.js";
import { runOfScenes } from "./recorded-run.js";
import { fits } from "./schema.js";

/** @import { RecordingFormat, Run, Settings } from "./types.js" */

/**
 * Decodes a recording. Returns null if it is truncated, corrupt, too large or of another version.
 * @param {string} text
 */
async function unpack(text, maxBytes = PORTABLE_JSON) {
  const [version, data] = text.split(".");
  if (version !== `${RECORDING_VERSION}` || text.length > maxBytes) return null;
  try {
    const bytes = fromBase64(data.replaceAll("-", "+").replaceAll("_", "/"));
    return await new Response(inflate(bytes, "deflate", maxBytes)).json();
  } catch {
    return null;
  }
}

/** @param {any} found @param {RecordingFormat} format */
const isValid = ({ summary, scenes }, format) =>
  fits(summary, format.schemas[0]) &&
  Array.isArray(scenes) &&
  scenes.length > 0 &&
  scenes.length === summary.count &&
  scenes.every((scene, i) => fits(scene, format.schemas[1]) && scene.frame === i);

/** The run in today's edition, or null if it is invalid. @param {any} found @param {unknown} edition @param {RecordingFormat} format */
function validated(found, edition, format) {
  try {
    const isEarlier = Number(edition) >= 1 && Number(edition) < format.edition;
    const run = isEarlier ? format.upgrade?.(found) : edition === format.edition && found;
    return run && isValid(run, format) ? run : null;
  } catch {
    return null; // It lacks something that its edition had.
  }
}

/** @param {Settings} settings @param {Settings | undefined} other */
export const sameSettings = (settings, other) =>
  Object.keys(DEFAULTS).every((name) => settings[name] === other?.[name]);

/**
 * A recording may also hold the runs that the reader's moves lead to.
 * @param {any} decoded
 * @param {Settings} settings
 */
const findVariant = (decoded, settings) =>
  [decoded].concat(decoded?.variants).find((run) => sameSettings(settings, run?.settings));

/**
 * Returns the run in a recording, or null if it is invalid or was made with other settings.
 * @param {string} text @param {"own" | "markup"} source @param {Settings} settings
 * @param {() => Promise<RecordingFormat | undefined>} getFormat @returns {Promise<Run | null>}
 */
export async function recordedRun(text, source, settings, getFormat) {
  const decoded = await unpack(text, source === "own" ? Number.POSITIVE_INFINITY : undefined);
  const found = findVariant(decoded, settings);
  const format = found && (await getFormat());
  const run = format && (source === "own" ? found : validated(found, decoded.edition, format));
  return run
    ? { ...runOfScenes(run, source, text), hasVariants: decoded.variants?.length > 0 }
    : null;
}

/**
 * Whether the runs have the same content. Their encoded text can differ between zlib versions.
 * @param {Settings} settings
 * @param {Run[]} runs
 */
export async function agree(settings, ...runs) {
  const content = async (/** @type {Run} */ run) => {
    const { summary, scenes } =
      findVariant(await unpack((await run.recording()) ?? ""), settings) ?? {};
    return JSON.stringify([summary, scenes]);
  };
  return new Set(await Promise.all(runs.map(content))).size === 1;
}
