import { assets } from "../../runtime/files.js";
import { infoOf } from "../../views/index.js";

const SCRIPT_COMPRESSION = 3;
const BASE64 = 4 / 3;
const PAGE_BYTES = 1e6; // The views, the pages and what Save needs.

/** The compressed size of these assets. @param {string[]} names */
const bytes = (names) =>
  names.reduce((sum, name) => {
    const { path, size } = assets[name];
    return sum + (path.endsWith(".js") ? size / SCRIPT_COMPRESSION : size);
  }, 0);

/** In whole megabytes, or 0 for an item that is small. @param {string} item @param {string} view */
export function roughSize(item, view) {
  const withPython = bytes(["worker", "wasm", "stdlib", ...(infoOf(view)?.files ?? [])]);
  const size = {
    html: (withPython + PAGE_BYTES) * BASE64,
    scorm: withPython,
    lesson: bytes(["worker", "wasm", "stdlib", ...(infoOf("code")?.files ?? [])]) * BASE64,
    site: bytes(Object.keys(assets)),
  }[item];
  return Math.round((size ?? 0) / 1e6);
}
