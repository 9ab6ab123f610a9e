import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { EditorView, keymap } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

export interface Editor {
  focus(at?: { x: number; y: number }): void;
  destroy(): void;
}

/** Tab is left alone, so that the keyboard is never trapped. */
export function openEditor(
  parent: HTMLElement,
  source: string,
  on: { change(source: string): void; run(): void },
): Editor {
  const run = (): boolean => (on.run(), true);
  const view = new EditorView({
    parent,
    doc: source,
    extensions: [
      keymap.of([{ key: "Shift-Enter", run }, { key: "Mod-Enter", run }, ...defaultKeymap, ...historyKeymap]),
      history(),
      indentOnInput(),
      bracketMatching(),
      javascript({ typescript: true }),
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Code. Shift+Enter runs it." }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && on.change(state.doc.toString())),
    ],
  });
  return {
    focus(at) {
      view.dispatch({ selection: { anchor: (at && view.posAtCoords(at)) ?? view.state.doc.length } });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}
