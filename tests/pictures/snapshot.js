// The picture in a figure, as an SVG file with one shape a line and its colours written out.
// It holds text as text, at the places that the view gave, so no font has any effect on it.

// biome-ignore lint/correctness/noUnusedVariables: Playwright calls it.
function snapshot(element) {
  const PAINT = ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-dasharray"];
  const TYPE = ["fill", "font-weight", "text-anchor"];
  const USUAL = ["1", "1px", "400", "start", "none"];
  const live = element.shadowRoot.querySelector(".picture");
  const copy = live.cloneNode(true);
  const [styled, plain] = [live, copy].map((root) =>
    root.querySelectorAll("[data-key] > *, tspan"),
  );
  for (const [i, node] of plain.entries()) {
    const style = getComputedStyle(styled[i]);
    for (const name of node.matches("text, tspan") ? TYPE : PAINT) {
      const value = style.getPropertyValue(name);
      if (name === "fill" || !USUAL.includes(value)) node.setAttribute(name, value);
    }
    if (node.matches("text"))
      node.setAttribute("font-family", /monospace/.test(style.fontFamily) ? "monospace" : "Arial");
  }
  const lines = [...copy.querySelectorAll("[data-key]")].map((shape) =>
    shape.outerHTML.replace(/<!--.*?-->| class="[^"]*"| opacity="1"|\n */g, ""),
  );
  const background = getComputedStyle(live.closest(".stage")).backgroundColor;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${live.getAttribute("viewBox")}">
<rect width="100%" height="100%" fill="${background}"/>
${lines.join("\n").replaceAll("&nbsp;", "&#160;")}
</svg>
`;
}
