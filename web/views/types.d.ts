import type { nothing, TemplateResult } from "lit";
import type { ElementHistory, Scene, Summary } from "../generated/scenes.js";
import type { Drawing } from "../picture/types.js";
import type { ProgressContext } from "../practice/types.js";
import type { Run, Settings } from "../runtime/types.js";
import type { Caption, LazyText } from "../words/format.js";

export type Template = TemplateResult | typeof nothing;

type ForGoal = (values: { goal: string }) => string;

/** New attributes. Null removes one. */
export type Changes = Record<string, string | null>;

/** What `views/NAME/index.js` exports as `viewModule`. It has a `view` or an `exercise`. */
export interface ViewModule {
  view?: View;
  /** Replaces `view` in a figure that lacks something. Equal arguments must give the same object. */
  adapt?(figure: { playable: boolean; symbols: boolean }): View;
  /** Converts a run that an earlier edition recorded. The result is validated. */
  upgrade?(run: { summary: object; scenes: object[] }): object;
  exercise?(context: ExerciseContext, summary?: Summary): Exercise;
  /**
   * The front page's text about it: a line under the title, and a section under the figure. The
   * zipper's section is in article.json, so that the opening page need not wait for it.
   */
  about?: { lead: ForGoal } | Record<"lead" | "title" | "first" | "second", ForGoal>;
  glossary?: Glossary;
  /** CSS that applies while it is on screen. */
  styles?: string;
  /** Whether its frames can be saved as pictures. */
  savable: boolean;
  /** Whether its frames are calls of gsolve, which a worksheet can ask for. */
  traceable?: boolean;
  /** Whether the side panel has only code, and no equations or glossary. */
  onlyPython?: boolean;
  /** Whether Tab reaches the picture before the input fields, as suits a question. */
  pictureFirst?: boolean;
  /** The label of k, where that is not how many to drop. */
  kLabel?: LazyText;
  /** The name of the button that goes to the next marked frame, if there is to be one. */
  nextMark?: LazyText;
  /** A remark beneath the Python listing. */
  pythonNote?: LazyText;
}

/** A set of pure functions of one frame. */
export interface View extends Drawing {
  /** The headline and the sentence beneath the picture. */
  words(scene: Scene, summary: Summary): Caption;
  /** What the picture holds, for a screen reader: `head` is the state, and `detail` the rest. */
  described(scene: Scene, summary: Summary): Caption;
  /**
   * What a screen reader says at each step, if not `words`. A caption is cut to 25 words. A string
   * is said whole, as suits a verdict.
   */
  announced?(scene: Scene, summary: Summary): Caption | string;
  /** A few words for a screen reader to say during play, in place of the headline. */
  action?(scene: Scene, summary: Summary): string | undefined;
  /** The current call, in parts. Odd parts are drawn in the colour of `xs`. */
  call?(scene: Scene, summary: Summary): string[];
  /** Whether the picture shows that call, so that the side panel need not. */
  drawsCall?: boolean;
  /** A view without these has no side panel, unless its module has `onlyPython`. */
  equations?(scene: Scene, summary: Summary): Equation[];
  /** If it has this, the scrubber plots the run's timeline under this caption. */
  timelineCaption?: LazyText;
  /**
   * If it has this, the reader can follow an element. It says what happens to that element in the
   * frames before `limit`, which is infinite unless an exercise hides the later ones.
   */
  followed?(label: string, history: ElementHistory, limit: number): string;
  /** Whether its last sentence gives the result. */
  endsWithResult?: boolean;
  /** Whether it has one frame, and so no playback controls. */
  still?: boolean;
  /** Controls that lie over the picture. */
  overlay?(scene: Scene, summary: Summary, input: ViewInput): Template;
  /** Controls beneath the sentence. */
  tools?(scene: Scene, summary: Summary, input: ViewInput): Template;
  /** What `extras` says, as pictures. They follow the last frame in Present and in saved slides. */
  notes?(summary: Summary): Record<string, View>;
  /** The same frames with their rule hidden, for `ask`. */
  question?: View;
  /** Sections beneath the whole figure. */
  extras?(summary: Summary): Template;
}

/** One frame of a run, with the view that shows it. */
export type Frame = { view: View; scene: Scene; summary: Summary };

/** `live` marks the equation that the frame uses. A line of `text` may be broken before its `=`. */
export type Equation = { text: string; spoken: string; live: boolean };

/** In each entry, `head` lists a term's forms and `detail` explains it. Symbols count only in code. */
export type Glossary = Record<
  "words" | "symbols",
  Record<string, (values: { goal: string; kind: string }) => Caption>
>;

/** What a view may know of the figure's input, and do to it. */
export interface ViewInput {
  readonly settings: Settings;
  readonly locked: boolean;
  /** False in a recorded file, which carries no Python. */
  readonly hasPython: boolean;
  change(changes: Changes): void;
  /** Change to another puzzle, and remove the attributes that belonged to this one. */
  setPuzzle(changes: Changes): void;
  /** The same, with a link that leads back to the reader's own input. */
  visit(changes: Changes): void;
}

/** A run that an exercise has made itself, and the view of it. */
export type NestedRun = { run: Run; viewModule: ViewModule };

/** How one of our own pages may vary an exercise. */
export interface ExerciseOptions {
  /** Whether each attempt at Predict gets a new puzzle. */
  newPuzzles?: boolean;
  /** What the code exercise calls the digits, if not `xs`. */
  inputName?: string;
  /** The page has taught the stack, so the code exercise's hints start from it. */
  knowsStack?: boolean;
}

/** What an exercise may use of its figure. */
export interface ExerciseContext {
  input: ViewInput;
  root: ShadowRoot;
  options: ExerciseOptions;
  progress: ProgressContext;
  refresh(): void;
  /** Have a screen reader say this, once. A change to a view's words is announced without it. */
  announce(text: LazyText): void;
  move(target: (scene: Scene) => number): Promise<void>;
  scene(frame: number): Promise<Scene | undefined>;
  /** Open the run of other settings, and keep this exercise and the element's attributes. */
  replaceRun(changes: Settings, onOpen: (run: Run) => void): void;
  /** Make a figure to put inside this one. */
  nest(nested: NestedRun): HTMLElement & { ready: Promise<void> };
  /** Show another puzzle, with a link of this name that leads back. */
  visit(changes: Changes, back: LazyText): Promise<void>;
}

/** An exercise has state, so one is made for each puzzle. */
export interface Exercise {
  /** The furthest frame that the learner may see. */
  limit?: number;
  /** Whether the rule that fires in this frame is still a secret. */
  hides?(scene: Scene): boolean;
  /** Replaces the scrubber while there are questions left. */
  progress?(): Template | null;
  /** The view of the current frame, if the exercise has frames. */
  view?(scene: Scene): View;
  /** The whole figure, if it has none. */
  render?(): Template;
  ready?: Promise<void>;
  problem?: Error | null;
  /** The place to derive state, since a render changes none. */
  beforeRender?(): void;
  /** Called when the figure is first needed, so that nothing large is fetched before. */
  wake?(): void;
  close?(): void;
}
