import type { LazyText } from "../../words/format.js";

/** An answer and its verdict. `response` and `answer` are for the teacher's report. */
export interface Reply {
  response: string;
  answer: string;
  right: boolean;
  reason: LazyText;
  /** The answer as the reader would say it, if that differs. */
  text?: LazyText;
}

/** What an input may use of its question. */
export interface Question {
  node: HTMLElement;
  name: string;
  readonly closed: boolean;
  reply(reply: Reply): void;
  /** For a wrong answer that leaves the score as it is. */
  miss(reply: Reply): void;
  tell(feedback: LazyText): void;
}

/** A way to answer a question. */
export interface Input {
  render?(): unknown;
  solution(): Promise<Reply>;
  /** Called when the question closes, or opens again. */
  onToggle(): void;
}
