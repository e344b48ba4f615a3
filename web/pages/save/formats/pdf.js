// A vector PDF with selectable text. It embeds only the glyphs that it uses.

import { create } from "fontkit";
import PDFDocument from "pdfkit";
import { toBlob } from "pdfkit/output";
import { leftOf, linesOf } from "./line-breaks.js";

/** @import { BoxPrimitive, Job, PathPrimitive, TextPrimitive } from "../types.js" */

const LATIN = ["sans.ttf", "sans-bold.ttf", "mono.ttf", "mono-bold.ttf"];
const HAN = "han.woff";
/** Rejected even where a font has the glyph, because lines are not reordered for bidi text. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** The fonts of one document. Each character is set in the first font that has it. */
class Fonts {
  /** @type {Map<string, (code: number) => boolean>} */
  #loaded = new Map();
  #document;
  #job;

  /** @param {PDFKit.PDFDocument} document @param {Job} job */
  constructor(document, job) {
    this.#document = document;
    this.#job = job;
  }

  /** @param {string} name */
  async #load(name) {
    if (this.#loaded.has(name)) return;
    const bytes = new Uint8Array(await this.#job.load(name));
    const font = /** @type {import("fontkit").Font} */ (create(bytes));
    this.#document.registerFont(name, bytes);
    this.#loaded.set(name, (code) => font.hasGlyphForCodePoint(code));
  }

  /** @param {string} character @param {TextPrimitive} primitive */
  #fontOf(character, { mono, bold }) {
    if (RIGHT_TO_LEFT.test(character)) return;
    const names = [LATIN[2 * Number(!!mono) + Number(!!bold)], LATIN[0], HAN];
    return names.find((name) => this.#loaded.get(name)?.(character.codePointAt(0) ?? 0));
  }

  /**
   * The Chinese font is large, so it is fetched only for text that the others lack.
   * @param {TextPrimitive[]} texts
   */
  async loadFor(texts) {
    const lacking = () =>
      new Set(
        texts.flatMap((primitive) =>
          [...primitive.text.replace(/[\u2068\u2069]/g, "")].filter(
            (c) => !this.#fontOf(c, primitive),
          ),
        ),
      );
    await Promise.all(LATIN.map((name) => this.#load(name)));
    if (lacking().size) await this.#load(HAN);
    if (lacking().size) throw this.#job.unwritable([...lacking()].join(" "));
  }

  /** Splits the text into runs of one font each. @param {TextPrimitive} primitive */
  runs(primitive) {
    /** @type {{font: string, text: string}[]} */
    const runs = [];
    for (const character of primitive.text) {
      const [font, last] = [this.#fontOf(character, primitive) ?? LATIN[0], runs.at(-1)];
      if (last?.font === font) last.text += character;
      else runs.push({ font, text: character });
    }
    const set = (/** @type {string} */ font) => this.#document.font(font).fontSize(primitive.size);
    return runs.map((run) => ({
      ...run,
      width: set(run.font).widthOfString(run.text, NO_LIGATURES),
    }));
  }

  measure = (/** @type {TextPrimitive} */ primitive) =>
    this.runs(primitive).reduce((sum, { width }) => sum + width, 0);
}

/** Without ligatures, text copied from the PDF matches what was typed. */
const NO_LIGATURES = /** @type {object} */ ({ features: { liga: false } });

/** @param {PDFKit.PDFDocument} document @param {Fonts} fonts @param {TextPrimitive} primitive */
function drawText(document, fonts, primitive) {
  document.fillColor(`#${primitive.fill.colour}`, primitive.fill.opacity);
  for (const line of linesOf(primitive, fonts.measure)) {
    let x = leftOf(line, fonts.measure(line));
    for (const { font, text, width } of fonts.runs(line)) {
      const fauxBold = line.bold && font === HAN; // This font has no bold, so stroke it.
      document
        .font(font)
        .fontSize(line.size)
        .lineWidth(line.size / 32)
        .undash();
      document.strokeColor(`#${primitive.fill.colour}`, primitive.fill.opacity);
      document.text(text, x, line.y, {
        ...NO_LIGATURES,
        baseline: "alphabetic",
        lineBreak: false,
        fill: true,
        stroke: fauxBold,
      });
      x += width;
    }
  }
}

/** @param {PDFKit.PDFDocument} document @param {BoxPrimitive | PathPrimitive} primitive */
function drawShape(document, primitive) {
  const { fill, stroke } = primitive;
  if (!fill && !stroke) return;
  document.save();
  if (fill) document.fillColor(`#${fill.colour}`, fill.opacity);
  if (stroke)
    document
      .strokeColor(`#${stroke.colour}`, stroke.opacity)
      .lineWidth(stroke.width)
      .lineCap("round")
      .lineJoin("round");
  if (stroke?.dashed) document.dash(5, { space: 5 });
  if (primitive.kind === "box")
    document.roundedRect(
      primitive.x,
      primitive.y,
      primitive.width,
      primitive.height,
      primitive.radius,
    );
  else
    document.path(
      primitive.steps
        .flat()
        .map((n) => (typeof n === "number" ? n.toFixed(2) : n))
        .join(" "),
    );
  document[!stroke ? "fill" : fill ? "fillAndStroke" : "stroke"]().restore();
}

/** @param {Job} job */
export async function write(job) {
  const options = {
    autoFirstPage: false,
    font: "",
    lang: job.language,
    pdfVersion: /** @type {const} */ ("1.5"),
  };
  const document = new PDFDocument({ ...options, info: { Title: job.title } });
  const [fonts, blob] = [new Fonts(document, job), toBlob(document)];
  for await (const { width, height, primitives } of job.sheets()) {
    await fonts.loadFor(primitives.filter((primitive) => primitive.kind === "text"));
    document.addPage({ size: [width, height], margin: 0 });
    for (const primitive of primitives) {
      if (primitive.kind === "text") drawText(document, fonts, primitive);
      else drawShape(document, primitive);
    }
  }
  document.end();
  return blob;
}
