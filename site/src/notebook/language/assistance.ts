// All that the language service adds to an editor. An editor that is only shown, or only run, does not load the service.
import { linter, lintKeymap, type Diagnostic } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap, tooltips, type Rect, type Tooltip, type ViewUpdate } from "@codemirror/view";
import { ask, hasStarted, placeIn, start, surroundings } from "./client.ts";
import { completion } from "./completion.ts";
import { helpElement } from "./help-element.ts";
import { signatureHelp } from "./signature.ts";
import type { Surroundings } from "./types.ts";

const MARGIN_PX = 8;

async function mistakesIn({ state }: EditorView): Promise<Diagnostic[]> {
  const mistakes = hasStarted() ? await ask("mistakes", placeIn(state)) : undefined;
  return mistakes?.map((mistake) => ({ ...mistake, severity: "error" })) ?? [];
}

async function helpAt(view: EditorView, position: number): Promise<Tooltip | null> {
  const help = hasStarted() || view.hasFocus ? await ask("hover", placeIn(view.state, position)) : undefined;
  return help ? { pos: help.from, end: help.to, create: () => ({ dom: helpElement(help) }) } : null;
}

/** The editor's column, below the site's header, which the scroll padding measures. The sidebars would cover more. */
function tooltipSpace({ dom }: EditorView): Rect {
  const { left, right } = dom.getBoundingClientRect();
  const root = document.documentElement;
  const top = parseFloat(getComputedStyle(root).scrollPaddingTop) || MARGIN_PX;
  return { top, left, right, bottom: root.clientHeight - MARGIN_PX };
}

export function assistance(look: () => Surroundings, isEdit: (update: ViewUpdate) => boolean): Extension {
  return [
    surroundings.of(look),
    EditorView.updateListener.of((update) => isEdit(update) && start()),
    completion,
    signatureHelp,
    hoverTooltip(helpAt, { hideOnChange: true }),
    // Other cells may have changed while the reader was away from this one.
    linter(mistakesIn, { needsRefresh: ({ focusChanged }) => focusChanged }),
    keymap.of(lintKeymap),
    tooltips({ tooltipSpace }),
  ];
}
