// Highlights the line at which a cell's last run failed.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";

/** Lines count from 1. */
export const setErrorLine = StateEffect.define<number | undefined>();

const highlight = Decoration.line({ class: "cm-error-line" });

/** Any edit removes the highlight, since the run that failed was of other code. */
export const errorLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marked, { docChanged, effects, newDoc }) {
    const effect = effects.find((candidate) => candidate.is(setErrorLine));
    if (!effect) return docChanged ? Decoration.none : marked;
    const line = effect.value;
    if (!line || line < 1 || line > newDoc.lines) return Decoration.none;
    return Decoration.set(highlight.range(newDoc.line(line).from));
  },
  provide: (field) => EditorView.decorations.from(field),
});
