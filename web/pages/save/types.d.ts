import type { Size } from "../../picture/types.js";

/** A colour as six hex digits, and its opacity. */
export type Ink = { colour: string; opacity: number };

/** A shape whose styles have been computed, for a file format to draw. */
export type Primitive = BoxPrimitive | PathPrimitive | TextPrimitive;
type Painted = { name: string; fill?: Ink; stroke?: Ink & { width: number; dashed: boolean } };
export type BoxPrimitive = Painted & Size & { kind: "box"; x: number; y: number; radius: number };
/** A path's steps are SVG's M, L, C, Q and Z. */
export type PathPrimitive = Painted & { kind: "path"; steps: [string, ...number[]][] };
export interface TextPrimitive {
  kind: "text";
  name: string;
  text: string;
  x: number;
  /** The baseline, or with `room` the top of that box. */
  y: number;
  size: number;
  fill: Ink;
  anchor: "start" | "middle" | "end";
  bold?: boolean;
  mono?: boolean;
  /** A box that the text is wrapped, and if need be shrunk, to fit. */
  room?: Size;
}

/** A page or a slide, in points. */
export interface Sheet extends Size {
  primitives: Primitive[];
  /** The picture's alternative text. */
  described?: string;
  /** The speaker's notes. */
  notes?: string;
  /** How long an animation shows this sheet. */
  ms?: number;
}

/** What a file format is given to write. */
export interface Job {
  title: string;
  language: string;
  /** Each sheet is made when it is asked for. This throws once the reader has cancelled. */
  sheets(): AsyncIterable<Sheet>;
  /** Fetch a large file of the site, such as a font. */
  load(name: string): Promise<ArrayBuffer>;
  /** Make the error for text that the format cannot write. */
  unwritable(text: string): Error;
}
