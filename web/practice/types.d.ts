import type { LazyText, Phrase } from "../words/format.js";

/** A learner's progress, as it is stored. docs/exercises.md defines each field. */
export interface SavedProgress {
  version: number;
  exercise: string;
  best: number;
  done: boolean;
  tries?: string;
  missed?: boolean;
  attempt?: number;
  seed?: string;
  answers?: Record<string, string>;
  place?: string;
  parts?: Record<string, SavedProgress>;
  code?: string;
  otherCode?: string[];
  earlierCode?: string[];
  passed?: string;
  beaten?: string;
  crosses?: string;
  round?: number;
  earlierRounds?: string[];
  summary?: string;
  home?: boolean;
  codeLeftOut?: string;
}

/** A learner's first try at one question, for the teacher's report. */
export type FirstTry = { id: string; response: string; answer?: string; right: boolean };

/** Whether a first try was right, or else a verdict that is not counted. */
export type Outcome =
  boolean | "skipped" | "wrong" | "right" | "right, not linear" | "right, linear";

/** What a learner has done on one topic of the teacher's summary. */
export type Report = { topic: string; outcome: Outcome; firstTry?: FirstTry };

export type Score = { score: number; complete: boolean };

/** Which exercise this is, and where its progress and its scores go. */
export interface ProgressContext {
  page: string;
  /** What tells this page from others with the same path, such as `?id=12`. It may be empty. */
  address: string;
  /** Whether the address ends in `#/`: the home page of a site that routes by its hash. */
  isRouterHome: boolean;
  name: string;
  view: string;
  goal: string;
  stores: Store[];
  announce(score: Score): void;
  refresh(): void;
}

export type SaveReason = "typing" | "progress" | "score";

/** Somewhere that progress is stored: the browser, an LMS or a SPLICE host. */
export interface Store {
  /** Whether it serves many pages, so that its keys must hold the page's address. */
  servesManyPages?: boolean;
  /** The learner's ID, if the store knows who they are. */
  learner?: string;
  /** Whether scores that are earned now do not count. */
  withoutCredit?: boolean;
  /** The report is committed with the next save. */
  report?(report: Report): void;
  load(key: string, restore: (saved: unknown) => void): Promise<void>;
  /** Resolves to a warning for the learner, if not everything could be stored. */
  save(key: string, saved: SavedProgress, reason: SaveReason): Promise<LazyText | undefined>;
  /** For a store that other tabs write to: read it now, and subscribe to changes. */
  peek?(key: string): unknown;
  watch?(key: string, onChange: (saved: unknown) => void, signal: AbortSignal): void;
  /** A warning that applies from the start, such as that the LMS gives no credit. */
  caveat?(): string;
}

/** The judge's result for a learner's code. See py/dropdigits/practice/judge/verdicts.py. */
export interface Verdict {
  kind: string;
  k?: number | null;
  xs?: string | null;
  line?: number | null;
  expected?: string;
  got?: string;
  /** The hints, in order: what is wrong, where, and the idea that is missing. */
  hint?: Phrase | null;
  where?: Phrase | null;
  idea?: Phrase | null;
  /** The key in judge.json of the first sentence of `hint`, such as "mistakes.ties". */
  hintKey?: string | null;
  /** A linear solution, which comes only with the verdict "correct". */
  solution?: string;
  assumed?: Phrase[];
  reach?: Phrase;
  name?: string;
  message?: string;
  output?: string;
  cases?: number;
}

export type Growth = { kind: string; points: [n: number, cost: number][] };
