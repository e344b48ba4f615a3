// Looks up and loads views by their `view=` name. Python lists them in scenes/__init__.py.

import { VIEWS } from "../generated/views.js";
import { loadChunk } from "../runtime/chunks.js";

/** @import { RecordingFormat } from "../runtime/types.js" */
/** @import { ViewModule } from "./types.js" */

/** @type {Map<string, ViewModule>} */
const loaded = new Map();

/** Returns undefined for an unknown name, which Python will reject. @param {string} name */
export const infoOf = (name) => (Object.hasOwn(VIEWS, name) ? VIEWS[name] : undefined);

/** Returns a view's module, if it has loaded. @param {string} name */
export const moduleOf = (name) => loaded.get(name);

/** @param {string} name @returns {Promise<RecordingFormat | undefined>} */
export async function fetchView(name) {
  if (!infoOf(name)) return;
  const { viewModule, recordingFormat } = await loadChunk(name);
  loaded.set(name, viewModule);
  return recordingFormat && { ...recordingFormat, upgrade: viewModule.upgrade };
}
