// CodeMirror, in a separate chunk that only the code exercise loads.

import {
  defaultKeymap,
  history,
  historyKeymap,
  indentLess,
  indentMore,
  indentWithTab,
  isolateHistory,
} from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import * as language from "@codemirror/language";
import { Compartment, EditorState } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

/**
 * Returns the code's indent unit: the indent of the first line after a colon.
 * @param {string} code
 */
const indentOf = (code) => /^\S.*:[ \t]*(?:#.*)?\n\s*?^(\t| +)(?=\S)/m.exec(code)?.[1] ?? "    ";

/** Whether an edit replaces all the text, but perhaps for the blanks around it. @param {import("@codemirror/view").ViewUpdate} update */
function isOverAll({ changes, startState: { doc } }) {
  let found = false;
  changes.iterChangedRanges((from, to) => {
    found ||= to - from > 1 && !(doc.sliceString(0, from) + doc.sliceString(to)).trim();
  });
  return found;
}

/**
 * Tab indents. CodeMirror lets it move the focus straight after Esc.
 * @param {{root: ShadowRoot, code: string, onEdit(code: string, isOverAll: boolean): void, onRun(): void}} options
 */
export function createEditor({ root, code, onEdit, onRun }) {
  const errorLine = new Compartment();
  let label = "";
  const run = () => {
    onRun();
    return true;
  };
  const extensions = [
    lineNumbers(),
    EditorView.lineWrapping,
    history(),
    pythonLanguage,
    language.indentUnit.compute(["doc"], ({ doc }) => indentOf(doc.sliceString(0, 5000))),
    language.indentOnInput(),
    language.bracketMatching(),
    language.syntaxHighlighting(classHighlighter),
    keymap.of([{ key: "Mod-Enter", run }, indentWithTab, ...defaultKeymap, ...historyKeymap]),
    errorLine.of([]),
    EditorView.contentAttributes.of(() => ({
      "aria-label": label,
      "aria-describedby": "editor-keys",
      tabindex: "0",
    })),
    // Any edit clears the error highlight, since it may no longer apply.
    EditorState.transactionExtender.of(({ docChanged }) =>
      docChanged ? { effects: errorLine.reconfigure([]) } : null,
    ),
    EditorView.updateListener.of(
      (update) => update.docChanged && onEdit(`${update.state.doc}`, isOverAll(update)),
    ),
  ];
  const stateOf = (/** @type {string} */ doc) => EditorState.create({ doc, extensions });
  const view = new EditorView({ root, state: stateOf(code) });
  return {
    dom: view.dom,
    focus: () => view.focus(),
    destroy: () => view.destroy(),
    /** Moves the selected lines by one level. @param {"more" | "less"} way */
    indent(way) {
      (way === "more" ? indentMore : indentLess)(view);
      view.focus();
    },
    /** @param {string} text The editor's accessible name. */
    setLabel(text) {
      if (text === label) return;
      label = text;
      view.dispatch({});
    },
    /** Shows code that came from elsewhere. This is no edit, and Undo cannot take it back. @param {string} text */
    load: (text) => view.setState(stateOf(text)),
    /** Replaces all the text, as a single undo step. @param {string} text */
    replace: (text) =>
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: text },
        annotations: isolateHistory.of("full"),
      }),
    /**
     * Highlights the line, counted from 1, that caused an error.
     * @param {number | null | undefined} line
     */
    markErrorLine(line) {
      const { doc } = view.state;
      const marks =
        line && line <= doc.lines
          ? [Decoration.line({ class: "blamed" }).range(doc.line(line).from)]
          : [];
      view.dispatch({
        effects: errorLine.reconfigure(EditorView.decorations.of(Decoration.set(marks))),
      });
    },
  };
}
