// Frames as a file that stands alone: SVG with its styles written out, or PNG.

import { svgElement } from "../../picture/draw.js";
import { ADVANCE, span } from "../../picture/measure.js";
import { box, text } from "../../picture/shapes.js";
import { forXml, group, styled } from "./offscreen.js";

/** @import { Size } from "../../picture/types.js" */
/** @import { Frame } from "../../views/types.js" */

const SIZE = { width: 720, height: 380 };
const CAPTION = 64;
const MAX_PIXELS = 16e6; // The largest canvas that iOS allows.

/** Inkscape and librsvg know neither custom properties nor style sheets like ours. */
const WRITTEN_OUT = {
  rect: ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-dasharray"],
  path: [
    "fill",
    "fill-opacity",
    "stroke",
    "stroke-width",
    "stroke-dasharray",
    "stroke-linecap",
    "stroke-linejoin",
  ],
  tspan: ["fill"],
  text: ["fill", "font-family", "font-weight", "text-anchor"],
};

/** @param {Frame} frame @param {Size} size */
function panel({ view, scene, summary }, size) {
  const { head } = view.words(scene, summary);
  const call = `${scene.frame}.  ${view.call?.(scene, summary).join("") ?? ""}`;
  const fit = (/** @type {string} */ line, /** @type {number} */ most) =>
    Math.min(most, (size.width - 32) / (span(line) * ADVANCE));
  return [
    box("border", 4, 4, size.width - 8, size.height + CAPTION - 8, "faint hollow"),
    ...view.picture(scene, summary, size),
    text("caption", head, 16, size.height + 20, "start ink bold", fit(head, 17)),
    text("call", call, 16, size.height + 44, "start mono", fit(call, 14)),
  ];
}

/** @param {Frame[]} frames @param {string} title */
export function toSvg(frames, title) {
  const [{ view, summary }] = frames;
  const size = { ...SIZE, width: Math.max(SIZE.width, view.minWidth?.(summary) ?? 0) };
  // A strip has about the shape of an upright page.
  const columns = Math.max(1, Math.round(Math.sqrt(frames.length / 2)));
  const tall = size.height + CAPTION;
  const [width, height] = [columns * size.width, Math.ceil(frames.length / columns) * tall];
  const panels = frames.map((frame, i) => {
    const corner = `translate(${(i % columns) * size.width} ${Math.floor(i / columns) * tall})`;
    return group(panel(frame, size), { transform: corner });
  });
  const name = svgElement("title");
  name.append(title);
  const source = styled(name, (image) => {
    image.append(...panels);
    for (const [tag, properties] of Object.entries(WRITTEN_OUT)) {
      for (const node of image.querySelectorAll(tag)) {
        const style = getComputedStyle(node);
        for (const name of properties) node.setAttribute(name, style.getPropertyValue(name));
      }
    }
    name.after(svgElement("rect", { width, height, fill: "#fff" }));
    for (const [name, value] of Object.entries({
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
    }))
      image.setAttribute(name, `${value}`);
    return new XMLSerializer().serializeToString(image);
  });
  return { source: forXml(source.replace(/<!--.*?-->/g, "")), width, height };
}

/** @param {ReturnType<typeof toSvg>} image @returns {Promise<Blob | null>} */
export async function toPng({ source, width, height }) {
  const picture = new Image();
  picture.src = `data:image/svg+xml,${encodeURIComponent(source)}`;
  await picture.decode();
  const scale = Math.min(3, Math.sqrt(MAX_PIXELS / (width * height)));
  const canvas = document.createElement("canvas");
  canvas.width = width * scale;
  canvas.height = height * scale;
  canvas.getContext("2d")?.drawImage(picture, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob(resolve));
}
