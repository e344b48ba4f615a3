// The worker: it starts Pyodide from bytes that the page sends, and relays to bridge.py.

import { loadPyodide } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";

const LEARNER_MEMORY_LIMIT = 512 * 2 ** 20;

/** @type {(request: string, emit: (news: string) => void) => string} */
let answer;
/** @type {import("pyodide").PyodideAPI} */
let pyodide;

/** @param {unknown} error */
function reportCrash(error) {
  postMessage({ died: String(error).trim() });
}

/** Replaces `fetch`, so that Pyodide gets the files that the page has downloaded. */
function serveFromMemory(/** @type {ArrayBuffer} */ wasm, /** @type {ArrayBuffer} */ stdlib) {
  self.fetch = async (url) => new Response(String(url).endsWith(".zip") ? stdlib : null);
  // Pyodide only logs a failure here, and then waits for ever.
  WebAssembly.instantiateStreaming = (_, imports) => {
    const instantiated = WebAssembly.instantiate(wasm, imports);
    instantiated.catch(reportCrash);
    return instantiated;
  };
}

/** Makes a huge allocation raise MemoryError, well before the computer runs short of memory. */
function capMemory() {
  const { grow } = WebAssembly.Memory.prototype;
  WebAssembly.Memory.prototype.grow = function (pages) {
    if (this.buffer.byteLength + Number(pages) * 2 ** 16 > LEARNER_MEMORY_LIMIT)
      throw new RangeError();
    return grow.call(this, pages);
  };
}

/** @param {{wasm: ArrayBuffer, stdlib: ArrayBuffer, confined: boolean}} files */
async function start({ wasm, stdlib, confined }) {
  serveFromMemory(wasm, stdlib);
  if (confined) capMemory();
  pyodide = await loadPyodide({
    indexURL: "file:///",
    lockFileContents: LOCK_FILE,
    createPyodideModule,
    jsglobals: {},
  });
  answer = pyodide.pyimport("dropdigits.bridge").answer;
}

/** @param {string} name @param {ArrayBuffer} archive */
function addOverlay(name, archive) {
  pyodide.FS.writeFile(`/lib/${name}`, new Uint8Array(archive));
  pyodide.pyimport("dropdigits.overlay").add(`/lib/${name}`);
}

/** An exception in Python fails only its own request. @param {string} request */
function reply(request) {
  try {
    return { answer: answer(request, (news) => postMessage({ news })) };
  } catch (error) {
    if (error instanceof pyodide.ffi.PythonError) return { raised: error.message.trim() };
    throw error;
  }
}

self.onmessage = async ({ data }) => {
  try {
    if (data.wasm) await start(data);
    if (data.archive) addOverlay(data.name, data.archive);
    postMessage(data.request ? reply(data.request) : {});
  } catch (error) {
    reportCrash(error);
  }
};
