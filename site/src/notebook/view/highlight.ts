import { typescriptLanguage } from "@codemirror/lang-javascript";
import { classHighlighter, highlightCode } from "@lezer/highlight";

/** Code in the editor's colours, for a cell that is not being edited. */
export function highlighted(source: string): DocumentFragment {
  const fragment = new DocumentFragment();
  const addText = (textContent: string, className: string): void =>
    fragment.append(Object.assign(document.createElement("span"), { textContent, className }));
  highlightCode(source, typescriptLanguage.parser.parse(source), classHighlighter, addText, () =>
    fragment.append("\n"),
  );
  return fragment;
}
