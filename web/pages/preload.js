// The build inlines this script after a page's figure. It preloads the view's chunk, so that the
// chunk downloads in parallel with the page's script and not a round trip later.

// Quarto's embed-resources may have copied this page into an iframe, without its #. Its fallback
// would then be about another puzzle.
if (location.protocol === "data:")
  document.body.textContent =
    'This figure was copied without its puzzle. Add data-external="1" to its iframe.';

const given = (/** @type {string} */ name) =>
  new URLSearchParams(location.hash.slice(1)).get(name) ??
  document.querySelector("drop-digits")?.getAttribute(name);
const view = given("view") ?? DEFAULT_VIEW;
for (const chunk of given("digits") ? [view] : [view, `${view}_opening`]) {
  const hint = Object.assign(document.createElement("link"), {
    rel: "modulepreload",
    href: CHUNKS[chunk],
  });
  if (Object.hasOwn(CHUNKS, chunk)) document.head.append(hint);
}
