// A worker's entry point. The first message holds the source of worker.js, which the page has
// decompressed. If a Content-Security-Policy blocks that, load the site's uncompressed copy.

self.onmessage = async (
  /** @type {MessageEvent<{source: ArrayBuffer, plain: string}>} */ { data },
) => {
  const source = new TextDecoder().decode(data.source);
  // Browsers parse long URLs slowly, so escape only the characters that require it.
  const dataUrl = `data:text/javascript,${source.replace(/[%#?\p{Cc}]/gu, encodeURIComponent)}`;
  await import(dataUrl)
    .catch(() => import(data.plain))
    .then(
      () => postMessage({}),
      (error) => postMessage({ died: String(error) }),
    );
};
