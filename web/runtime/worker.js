// The worker: it starts Pyodide from bytes that the page sends, and relays to bridge.py.

import { loadPyodide } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";

const LEARNER_MEMORY = 512 * 2 ** 20;

/** @type {(request: string, tell: (news: string) => void) => string} */
let answer;

/** @param {unknown} error */
function die(error) {
  postMessage({ died: String(error).trim() });
}

/** Pyodide fetches its files itself. They are here already, so its `fetch` is ours. */
function serveFromMemory(/** @type {ArrayBuffer} */ wasm, /** @type {ArrayBuffer} */ stdlib) {
  self.fetch = async (url) => new Response(String(url).endsWith(".zip") ? stdlib : null);
  // Pyodide only logs a failure here, and then waits for ever.
  WebAssembly.instantiateStreaming = (_, imports) => {
    const instantiated = WebAssembly.instantiate(wasm, imports);
    instantiated.catch(die);
    return instantiated;
  };
}

/** A huge allocation becomes a MemoryError, long before it troubles the computer. */
function capMemory() {
  const { grow } = WebAssembly.Memory.prototype;
  WebAssembly.Memory.prototype.grow = function (pages) {
    if (this.buffer.byteLength + Number(pages) * 2 ** 16 > LEARNER_MEMORY) throw new RangeError();
    return grow.call(this, pages);
  };
}

/** @param {{wasm: ArrayBuffer, stdlib: ArrayBuffer, confined: boolean}} files */
async function start({ wasm, stdlib, confined }) {
  serveFromMemory(wasm, stdlib);
  if (confined) capMemory();
  const pyodide = await loadPyodide({
    indexURL: "file:///",
    lockFileContents: LOCK_FILE,
    createPyodideModule,
    jsglobals: {},
  });
  answer = pyodide.pyimport("dropdigits.bridge").answer;
}

self.onmessage = async ({ data }) => {
  try {
    if (data.wasm) await start(data);
    postMessage({ answer: data.request && answer(data.request, (news) => postMessage({ news })) });
  } catch (error) {
    die(error);
  }
};
