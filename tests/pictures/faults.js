// What is wrong with the labels of the picture in a figure, as the browser has laid them out.

// biome-ignore lint/correctness/noUnusedVariables: Playwright calls it.
function faults(element) {
  const SMALLEST = 9.5;
  const picture = element.shadowRoot.querySelector(".picture");
  const { width, height } = picture.viewBox.baseVal;
  const shapes = [...picture.querySelectorAll("[data-key]")].filter(
    (shape) => +shape.getAttribute("opacity") > 0.3,
  );
  const shift = (node) =>
    node.hasAttribute("transform") ? node.transform.baseVal[0].matrix : { e: 0, f: 0 };
  const originOf = (shape) => ({
    e: shift(shape).e + shift(shape.parentNode).e,
    f: shift(shape).f,
  });

  /** The box of the ink, which is less tall than the font's line. */
  function labelOf(node, shape) {
    const [{ e, f }, { x, width }] = [originOf(shape), node.getBBox()];
    const text = node.closest("text");
    const [size, y] = [+text.getAttribute("font-size"), f + +text.getAttribute("y")];
    const below = /^\d+$/.test(node.textContent) ? 0 : 0.18;
    const box = {
      left: e + x,
      right: e + x + width,
      top: y - 0.75 * size,
      bottom: y + below * size,
    };
    return { shape, size, name: `"${node.textContent}" (${shape.dataset.key})`, ...box };
  }
  const labels = shapes.flatMap((shape) =>
    [...shape.querySelectorAll("text, tspan")]
      .filter((node) => !node.childElementCount && node.textContent.trim())
      .map((node) => labelOf(node, shape)),
  );
  const overlap = (a, b) =>
    a.left + 0.5 < b.right && b.left + 0.5 < a.right && a.top < b.bottom && b.top < a.bottom;

  /** A line is a row of points, and a solid box is one area. A pale fill is only a background. */
  function inkOf(node, shape) {
    const [{ e, f }, style] = [originOf(shape), getComputedStyle(node)];
    const area = (x, y, w, h) => ({ left: e + x, right: e + x + w, top: f + y, bottom: f + y + h });
    if (style.fill !== "none" && style.fillOpacity > 0.2) {
      const { x, y, width, height } = node.getBBox();
      return [area(x, y, width, height)];
    }
    if (style.stroke === "none") return [];
    return Array.from({ length: node.getTotalLength() / 4 + 1 }, (_, i) => {
      const { x, y } = node.getPointAtLength(4 * i);
      return area(x - 0.5, y - 0.5, 1, 1);
    });
  }

  const found = [];
  for (const [i, label] of labels.entries()) {
    const isFading = label.shape.getAttribute("opacity") < 1; // It may be sliding out of a window.
    if (
      !isFading &&
      (label.left < 0 || label.top < 0 || label.right > width || label.bottom > height)
    )
      found.push(`${label.name} leaves the stage`);
    if (label.size < SMALLEST) found.push(`${label.name} is too small`);
    for (const other of labels.slice(i + 1))
      if (overlap(label, other)) found.push(`${label.name} overlaps ${other.name}`);
  }
  for (const shape of shapes) {
    const ink = [...shape.querySelectorAll("rect, path")].flatMap((node) => inkOf(node, shape));
    // A cell is opaque, so it hides whatever is painted before it.
    const hides = (over) =>
      over.matches(".cell:not(.dropped)") &&
      shapes.indexOf(over) > shapes.indexOf(shape) &&
      !shape.matches(".piece");
    for (const label of labels)
      if (label.shape !== shape && !hides(label.shape) && ink.some((part) => overlap(label, part)))
        found.push(`${label.name} is crossed by ${shape.dataset.key}`);
  }
  return found;
}
