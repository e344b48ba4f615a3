import type { Scene, Summary } from "../generated/scenes.js";

export type Size = { width: number; height: number };

/** What a shape is, for code that has to find it. */
export type Role =
  // The number. A `name` stands above some bars, and a `level` compares two.
  | "bar"
  | "break"
  | "ground"
  | "cursor"
  | "name"
  | "level"
  // The stage scrolls to the `focus`, and lines up a view's own controls with the `overlay`.
  | "focus"
  | "overlay"
  // The top line. There is a `dot` for each drop, or else a `gauge`.
  | "k"
  | "dot"
  | "gauge"
  | "task"
  | "conclusion"
  // The zipper. `order` says that xs is backwards, and `list` is whatever else stands by the lists.
  | "cell"
  | "thread"
  | "list"
  | "order"
  | "heads"
  | "step";

/** One thing in a picture. */
export interface Shape extends Motion {
  /** Only an identity: shapes with the same key are the same thing, and are tweened. */
  key: string;
  role?: Role;
  /** Which of its role it is, such as a cell's index in its list. */
  index?: number;
  kind: "piece" | "card" | "box" | "text" | "line" | "thread" | "bracket" | "path";
  /** Its CSS classes, from picture.css. */
  look: string;
  x: number;
  y: number;
  w?: number;
  h?: number;
  /** For a thread: the x of its other end, which is `h` lower. */
  endX?: number;
  /** For a thread: where it runs sideways, from 0 at its own end to 1 at the other. */
  level?: number;
  /** The radius of its corners, if not the usual one. */
  radius?: number;
  opacity?: number;
  text?: string;
  /** The font size. */
  size?: number;
  /** For a piece: how far below its top the middle of its label is. */
  labelAt?: number;
  /** How much of the stroke through a piece's label is drawn, from 0 to 1. */
  strike?: number;
  /** For a piece: the element's position in the input, if the reader can follow it. */
  position?: number;
  d?: string;
  /** For a card: its labels, and which of them is crossed out. */
  cells?: string[];
  lost?: number;
}

/** How a shape moves. Times run from 0 to 1, over the step to the next frame. */
export interface Motion {
  /** The state that it comes from, when the earlier picture lacks it. */
  enter?: Partial<Shape>;
  /** The state that it goes to, when the next picture lacks it. */
  exit?: Partial<Shape>;
  /** The part of the step in which it moves. If it leaves, it is gone by the end of that part. */
  during?: [start: number, end: number];
  /** A look or a text that it takes on during the step, before the next picture's. */
  becomes?: { look?: string; text?: string; at: number };
  /** A path to move on, in place of a straight line, and how far along that it is. */
  track?: (along: number) => { x: number; y: number; inView: number };
  along?: number;
  /** From 1 to 0 where its track leaves the picture. This multiplies its opacity. */
  inView?: number;
}

/** What the stage needs of a view. */
export interface Drawing {
  picture(scene: Scene, summary: Summary, size: Size): Shape[];
  /** Whether a frame describes the step that leaves it, and not the one that led to it. */
  describesNextStep?: boolean;
  /** How many times longer than usual the step that leaves this frame takes. */
  duration?(scene: Scene): number;
  /** Called with the shapes of a frame, each time that the stage lays it out. */
  onLayout?(shapes: Shape[], size: Size): void;
  /** The least width that the picture can be drawn in. A narrower stage scrolls. */
  minWidth?(summary: Summary): number;
}
