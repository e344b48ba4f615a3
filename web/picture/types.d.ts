import type { Scene, Summary } from "../generated/scenes.js";

export type Size = { width: number; height: number };

/** One thing in a picture. Shapes with the same key are the same thing, and are tweened. */
export interface Shape {
  key: string;
  kind: "piece" | "card" | "box" | "text" | "line" | "slope" | "bracket" | "path";
  /** Its CSS classes, from picture.css. */
  look: string;
  x: number;
  y: number;
  w?: number;
  h?: number;
  opacity?: number;
  text?: string;
  /** The font size. */
  size?: number;
  /** For a piece: how far below its top the label stands. For a slope: how far its base is. */
  drop?: number;
  /** How much of the stroke through a piece is drawn, from 0 to 1. */
  strike?: number;
  d?: string;
  /** For a card: its labels, and which of them is crossed out. */
  cells?: string[];
  lost?: number;
  /** Where it fades in from and out to, when the other picture lacks it. */
  home?: { x: number; y: number };
}

/** What the stage needs of a view. */
export interface Drawing {
  picture(scene: Scene, summary: Summary, size: Size): Shape[];
  /** Whether a frame describes the step that leaves it, and not the one that led to it. */
  describesNextStep?: boolean;
  /** The least width that the picture can be drawn in. A narrower stage scrolls. */
  minWidth?(summary: Summary): number;
}
