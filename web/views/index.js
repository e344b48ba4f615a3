// The views, by the name that `view=` gives them. Python lists them, in scenes/__init__.py.

import { VIEWS } from "../generated/views.js";
import { loadChunk } from "../runtime/chunks.js";

/** @import { RecordingFormat } from "../runtime/types.js" */
/** @import { ViewModule } from "./types.js" */

/** @type {Map<string, ViewModule>} */
const loaded = new Map();

/** Undefined for a name that no view has, which Python will refuse. @param {string} name */
export const infoOf = (name) => (Object.hasOwn(VIEWS, name) ? VIEWS[name] : undefined);

/** A view's code and wording, if they have arrived. @param {string} name */
export const moduleOf = (name) => loaded.get(name);

/** @param {string} name @returns {Promise<RecordingFormat | undefined>} */
export async function fetchView(name) {
  if (!infoOf(name)) return;
  const { viewModule, recordingFormat } = await loadChunk(name);
  loaded.set(name, viewModule);
  return recordingFormat;
}
