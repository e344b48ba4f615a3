// The build writes this into a page, after its figure. It asks for the view's chunk at once, so that
// the chunk comes down beside the page's script, and not a round trip after it.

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
