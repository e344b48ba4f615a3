// The build inlines this script after a page's figure. It preloads the view's chunk, so that the
// chunk downloads in parallel with the page's script and not a round trip later.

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
