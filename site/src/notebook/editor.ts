import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { Annotation, StateEffect, type Extension } from "@codemirror/state";
import { EditorView, keymap, type ViewUpdate } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { assistance } from "./language/assistance.ts";
import { errorLine, setErrorLine } from "./language/error-line.ts";
import type { Surroundings } from "./language/types.ts";
import "./language/editor.css";

export interface Editor {
  focus(at?: { x: number; y: number }): void;
  destroy(): void;
  /** Replaces the text without calling `change`. The reader can undo it. */
  setSource(text: string): void;
  /** Highlights the line, counted from 1, at which a run failed, until the next edit. */
  markError(line: number | undefined): void;
}

export interface EditorOptions {
  change(source: string): void;
  run(): void;
  /** The sources of the other code cells, those above this one first. */
  context?(): string[];
  /** How many of those are above, which decides between two declarations of one name. By default, all are. */
  cellsAbove?(): number;
  language?: "typescript" | "markdown";
}

const notByReader = Annotation.define<true>();

const isEdit = ({ docChanged, transactions }: ViewUpdate): boolean =>
  docChanged && !transactions.some((transaction) => transaction.annotation(notByReader));

/** Tab never indents, so that the keyboard is never trapped. */
export function openEditor(parent: HTMLElement, source: string, options: EditorOptions): Editor {
  const isCode = options.language !== "markdown";
  const run = (): boolean => (options.run(), true);
  const surroundings = (): Surroundings => {
    const others = options.context?.() ?? [];
    return { others, above: options.cellsAbove?.() ?? others.length };
  };
  const view = new EditorView({
    parent,
    doc: source,
    extensions: [
      keymap.of([
        { key: "Shift-Enter", run },
        { key: "Mod-Enter", run },
      ]),
      isCode
        ? [javascript({ typescript: true }), indentOnInput(), closeBrackets(), keymap.of(closeBracketsKeymap)]
        : [],
      isCode ? assistance(surroundings, isEdit) : [],
      keymap.of([...defaultKeymap, ...historyKeymap]),
      history(),
      bracketMatching(),
      errorLine,
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({
        "aria-label": isCode ? "Code. Shift+Enter runs it." : "Markdown. Shift+Enter shows it.",
      }),
      EditorView.updateListener.of((update) => isEdit(update) && options.change(update.state.doc.toString())),
    ],
  });
  const extend = (extension: Extension): void => view.dispatch({ effects: StateEffect.appendConfig.of(extension) });
  // The editor works without it, so a failure to load is not reported.
  if (!isCode) import("@codemirror/lang-markdown").then(({ markdown }) => extend(markdown())).catch(() => undefined);
  return {
    focus(at) {
      view.dispatch({ selection: { anchor: (at && view.posAtCoords(at)) ?? view.state.doc.length } });
      view.focus();
    },
    destroy: () => view.destroy(),
    setSource(text) {
      if (text === view.state.doc.toString()) return;
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: text },
        annotations: notByReader.of(true),
      });
    },
    markError: (line) => view.dispatch({ effects: setErrorLine.of(line) }),
  };
}
