// All that our own pages may do with a figure, beyond its public names. See index.js.

import type { Scene } from "../generated/scenes.js";
import type { Store } from "../practice/types.js";
import type { Run, Settings } from "../runtime/types.js";
import type {
  Changes,
  Exercise,
  ExerciseOptions,
  NestedRun,
  View,
  ViewModule,
} from "../views/types.js";

export interface FigureOptions extends ExerciseOptions {
  /** Where exercises keep progress. The store that loads last wins. By default, the browser. */
  stores?: Store[];
  /** The language for a figure with no `lang`, in place of the page's. */
  language?: string;
  /** Whether the figure is known to be in sight, and so need not wait to be seen. */
  inSight?: boolean;
  /** Whether to start Python behind a recording, before the reader needs it. */
  startsPython?: boolean;
  /** Leaves out the speed, the Python listing and, from a still picture, the Present button. */
  plain?: boolean;
  /** Whether no host page is waiting for a press past the last frame. */
  ownsPage?: boolean;
  /** A note of the view, to show in place of its last frame. */
  note?: string;
  /** Whether the page decides when presenting ends, so that the figure has no button for it. */
  alwaysPresented?: boolean;
  /** Makes an exercise of a view that is not one. */
  guide?(view: View): Exercise;
  /** A run to show, whatever the attributes say. */
  nested?: NestedRun;
}

/** What a figure shows at one moment. */
export interface FigureStatus {
  settings: Settings;
  /** `digits` and `k` as the fields have them. Python may have made them from a seed. */
  puzzle: Settings;
  /** What a link needs to restore the picture, but for `recording`. */
  attributes: Settings;
  /** While it is true, the run and the view are still those of the earlier settings. */
  opening: boolean;
  run: Run | null;
  scene: Scene | null;
  problem: Error | null;
  viewName: string;
  viewModule: ViewModule | undefined;
  viewOf(scene: Scene): View;
  language: string;
  /** Whether English is shown because another language failed to load. */
  languageFailed: boolean;
  isDark: boolean;
}

export interface FigureHandle {
  readonly status: FigureStatus;
  /** Call it before the figure's run has opened. */
  configure(options: FigureOptions): void;
  /** Resolves when no run or frame is on its way. Unlike `ready`, it starts no download. */
  settled(): Promise<FigureStatus>;
  onRender(listener: () => void, signal?: AbortSignal): void;
  refresh(): void;
  /** Changes attributes as the reader would: play stops, and the run starts again. */
  change(changes: Changes): void;
  /** Stops play, and shows this frame. */
  go(frame: number): void;
  /** For a key that was pressed outside the figure. */
  handleKey(event: KeyboardEvent): void;
  /** Stops announcements until the reader next uses the figure. */
  mute(): void;
}
