// What a worker starts as. Its real source comes in the first message, since the page has unpacked
// it. A Content-Security-Policy may forbid to run that, and then the site has a plain copy.

self.onmessage = async (
  /** @type {MessageEvent<{source: ArrayBuffer, plain: string}>} */ { data },
) => {
  const source = new TextDecoder().decode(data.source);
  // A browser is slow to read a long address, so no more is escaped than must be.
  const unpacked = `data:text/javascript,${source.replace(/[%#?\p{Cc}]/gu, encodeURIComponent)}`;
  await import(unpacked)
    .catch(() => import(data.plain))
    .then(
      () => postMessage({}),
      (error) => postMessage({ died: String(error) }),
    );
};
