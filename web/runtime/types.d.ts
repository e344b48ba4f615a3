import type { ElementHistory, Scene, Summary, TimelinePoint } from "../generated/scenes.js";

/** The attributes that decide what Python computes. */
export type Settings = Record<string, string>;

/** What a view has declared in Python. See `View` in py/dropdigits/scenes/run.py. */
export type ViewInfo = {
  frames: boolean;
  files: string[];
  section: string;
  hidesAnswer: boolean;
  perLearner: boolean;
  savesCode: boolean;
};

/** The edition and schemas that a view's recordings must match. */
export type RecordingFormat = {
  edition: number;
  schemas: [summary: unknown, scene: unknown];
  /** Converts a run of an earlier edition. */
  upgrade?(run: object): object;
};

/** One puzzle, seen through one view. */
export interface Run {
  summary: Summary;
  /** A recording in `markup` may have been written by anyone. One in our `own` files is trusted. */
  source: "python" | "own" | "markup";
  /** For a recording: whether it also holds the runs that the reader's moves lead to. */
  hasVariants?: boolean;
  scene(frame: number): Promise<Scene>;
  /** For the scrubber to plot. Empty if the view has none. */
  timeline: TimelinePoint[];
  /** What happens to the element at this position of the input. */
  history(position: number): Promise<ElementHistory>;
  /** The encoded run, for use in markup or a link. Null if the run is too long. */
  recording(): Promise<string | null>;
  close(): void;
}
