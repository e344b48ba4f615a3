// A PowerPoint deck of native shapes. Morph matches shapes whose names begin with !!.

import JSZip from "jszip";
import Deck from "pptxgenjs";
import { createContext, measure } from "./canvas.js";
import { leftOf, linesOf } from "./line-breaks.js";

/** @import { BoxPrimitive, Ink, Job, PathPrimitive, Sheet, TextPrimitive } from "../types.js" */
/** @import { Measure } from "./line-breaks.js" */

const PICTURE = "Picture";
const TYPES = "[Content_Types].xml";
const WIDTH_FACTOR = 1.12; // The reader's font may be wider than ours.
const MORPH = `<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006">\
<mc:Choice xmlns:p159="http://schemas.microsoft.com/office/powerpoint/2015/09/main" Requires="p159">\
<p:transition spd="med"><p159:morph option="byObject"/></p:transition></mc:Choice>\
<mc:Fallback><p:transition/></mc:Fallback></mc:AlternateContent>`;

/** @param {number} x @param {number} y @param {number} w @param {number} h In points. */
const inches = (x, y, w, h) => ({ x: x / 72, y: y / 72, w: w / 72, h: h / 72 });

/** @param {Ink} ink */
const paint = ({ colour, opacity }) => ({
  color: colour,
  transparency: Math.round(100 - 100 * opacity),
});

/** @param {BoxPrimitive | PathPrimitive} primitive @returns {Deck.ShapeProps} */
const styleOf = ({ name, fill, stroke }) => ({
  objectName: `!!${name}`,
  fill: fill && paint(fill),
  line: stroke && {
    ...paint(stroke),
    width: stroke.width,
    dashType: stroke.dashed ? "sysDash" : "solid",
  },
});

/** @param {Deck.Slide} slide @param {PathPrimitive} primitive */
function addPath(slide, primitive) {
  const numbers = primitive.steps.flatMap(([, ...rest]) => rest);
  if (!numbers.length) return;
  const [xs, ys] = [0, 1].map((axis) => numbers.filter((_, i) => i % 2 === axis));
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const points = primitive.steps.map(([letter, ...rest]) => {
    if (letter === "Z") return { close: true };
    const at = rest.map((n, i) => (n - (i % 2 ? top : left)) / 72);
    const [[x, y], [x1, y1, x2, y2]] = [at.slice(-2), at];
    if (letter === "C") return { x, y, curve: { type: "cubic", x1, y1, x2, y2 } };
    return letter === "Q"
      ? { x, y, curve: { type: "quadratic", x1, y1 } }
      : { x, y, moveTo: letter === "M" };
  });
  const [w, h] = [Math.max(...xs) - left, Math.max(...ys) - top].map((n) => Math.max(n, 0.1));
  const shape = /** @type {any} */ ("custGeom"); // The library's types lack it.
  slide.addShape(
    shape,
    /** @type {object} */ ({ ...styleOf(primitive), ...inches(left, top, w, h), points }),
  );
}

/**
 * @param {Deck.Slide} slide
 * @param {TextPrimitive} primitive
 * @param {Measure} widthOf
 * @param {string} lang
 */
function addText(slide, primitive, widthOf, lang) {
  const { name, text, x, y, room, anchor } = primitive;
  const [{ size }] = linesOf(primitive, widthOf);
  const width = widthOf(primitive) + size / 2;
  slide.addText(text, {
    ...(room
      ? inches(x, y, room.width, room.height)
      : inches(leftOf(primitive, width), y - size * 1.05, width, size * 1.4)),
    ...paint(primitive.fill),
    ...(name === "title" ? { placeholder: name } : { objectName: `!!${name}` }),
    fontFace: primitive.mono ? "Courier New" : "Arial",
    fontSize: Math.round(size * 2) / 2,
    bold: primitive.bold,
    align: /** @type {const} */ ({ start: "left", middle: "center", end: "right" })[anchor],
    valign: "middle",
    margin: 0,
    wrap: !!room,
    lang,
  });
}

/**
 * Adds what PptxGenJS cannot write: a title placeholder that other programs recognise and, for a
 * slide, the picture's alternative text and the transition.
 * @param {string} xml The XML of a slide or a layout.
 * @param {string} described
 */
function patchXml(xml, described) {
  const slide = new DOMParser().parseFromString(xml, "application/xml");
  slide.querySelector("ph[type=title]")?.removeAttribute("idx");
  slide.querySelector(`cNvPr[name="${PICTURE}"]`)?.setAttribute("descr", described);
  return new XMLSerializer().serializeToString(slide).replace(/<\/p:sld>$/, `${MORPH}$&`);
}

/** @param {Deck} deck @param {Sheet} first */
function defineLayout(deck, { width, height, primitives: [title] }) {
  const { x, y, room = { width, height } } = /** @type {TextPrimitive} */ (title);
  deck.defineLayout({ name: "wide", width: width / 72, height: height / 72 });
  deck.layout = "wide";
  const box = inches(x, y, room.width, room.height);
  const options = /** @type {const} */ ({
    name: "title",
    type: "title",
    align: "left",
    valign: "middle",
    margin: 0,
    ...box,
  });
  deck.defineSlideMaster({
    title: "Frame",
    background: { color: "FFFFFF" },
    objects: [{ placeholder: { options, text: "" } }],
  });
}

/** @param {Job} job */
export async function write({ title, language, sheets }) {
  const deck = Object.assign(new Deck(), { title, subject: "", author: "", company: "" });
  const context = createContext({ width: 1, height: 1 });
  const descriptions = [];
  for await (const sheet of sheets()) {
    if (!descriptions.length) defineLayout(deck, sheet);
    descriptions.push(sheet.described ?? "");
    const slide = deck.addSlide({ masterName: "Frame" }).addNotes(sheet.notes ?? "");
    for (const primitive of sheet.primitives) {
      if (primitive.kind === "text")
        addText(slide, primitive, (text) => WIDTH_FACTOR * measure(context, text), language);
      else if (primitive.kind === "path") addPath(slide, primitive);
      else {
        const box = inches(primitive.x, primitive.y, primitive.width, primitive.height);
        const named = primitive.name === PICTURE && { objectName: PICTURE };
        slide.addShape(primitive.radius ? "roundRect" : "rect", {
          ...styleOf(primitive),
          ...box,
          ...named,
          rectRadius: primitive.radius / 72,
        });
      }
    }
  }
  const zip = await JSZip.loadAsync(
    /** @type {Uint8Array} */ (await deck.write({ outputType: "uint8array" })),
  );
  for (const file of zip.file(/slide(Layout)?\d+\.xml$/)) {
    const described = descriptions[Number(/\d+/.exec(file.name)) - 1] ?? "";
    zip.file(file.name, patchXml(await file.async("string"), described));
  }
  // The library tags all notes as American English.
  for (const file of zip.file(/notesSlide\d+\.xml$/))
    zip.file(
      file.name,
      (await file.async("string")).replaceAll('lang="en-US"', `lang="${language}"`),
    );
  // The library declares a master for each slide, and writes only the first.
  const types = (await zip.file(TYPES)?.async("string")) ?? "";
  zip.file(
    TYPES,
    types.replace(/<Override PartName="\/([^"]+)"[^>]*>/g, (entry, path) =>
      zip.file(path) ? entry : "",
    ),
  );
  const mimeType = "application/vnd.openxmlformats-officedocument.presentationml.presentation";
  return zip.generateAsync({ type: "blob", compression: "DEFLATE", mimeType });
}
