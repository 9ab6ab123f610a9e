// Shows the signature of the call that the caret is in: briefly while the reader types, and in full on Shift+Tab.
import { syntaxTree } from "@codemirror/language";
import { StateEffect, StateField, type EditorState } from "@codemirror/state";
import { keymap, showTooltip, ViewPlugin, type EditorView, type Tooltip, type ViewUpdate } from "@codemirror/view";
import { latestOnly } from "../../shared/dom.ts";
import { ask, placeIn } from "./client.ts";
import { helpElement } from "./help-element.ts";
import type { Help } from "./types.ts";

const setTooltip = StateEffect.define<Tooltip | null>();

const shown = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, { effects, changes }) {
    const effect = effects.find((candidate) => candidate.is(setTooltip));
    if (effect) return effect.value;
    return tooltip && { ...tooltip, pos: changes.mapPos(tooltip.pos) };
  },
  provide: (field) => showTooltip.from(field),
});

function isInCall(state: EditorState): boolean {
  const { head } = state.selection.main;
  for (let node = syntaxTree(state).resolveInner(head, -1); node.parent; node = node.parent) {
    const isClosed = node.lastChild?.name === ")";
    if (node.name === "ArgList" && (head < node.to || !isClosed)) return true;
  }
  return false;
}

function tooltipOf(help: Help, pos: number): Tooltip {
  const dom = helpElement(help);
  dom.classList.add("cm-signature");
  return { pos, above: true, create: () => ({ dom }) };
}

class SignatureHelp {
  private mode: "off" | "brief" | "full" = "off";

  constructor(private readonly view: EditorView) {}

  update({ transactions, docChanged, selectionSet, focusChanged }: ViewUpdate): void {
    if (!docChanged && !selectionSet && !focusChanged) return;
    const typed = transactions.some((transaction) => transaction.isUserEvent("input"));
    if (!typed && this.mode === "off") return;
    this.mode = this.view.hasFocus && isInCall(this.view.state) ? "brief" : "off";
    this.refresh();
  }

  /** A second Shift+Tab moves the focus as usual, so that the keyboard is never trapped. */
  showInFull(): boolean {
    if (this.mode === "full" || !isInCall(this.view.state)) return false;
    this.mode = "full";
    this.refresh();
    return true;
  }

  hide(): boolean {
    this.mode = "off";
    this.refresh();
    return this.view.state.field(shown) !== null;
  }

  private readonly refresh = latestOnly(async () => {
    const { mode, view } = this;
    const place = placeIn(view.state);
    // Awaited in either case, because an editor takes no change while it reports one.
    const help = await (mode === "off" ? undefined : ask("signature", { ...place, asked: mode === "full" }));
    if (mode !== this.mode || place.position !== view.state.selection.main.head) return;
    if (!help && !view.state.field(shown)) return;
    view.dispatch({ effects: setTooltip.of(help ? tooltipOf(help, place.position) : null) });
  });
}

const plugin = ViewPlugin.fromClass(SignatureHelp);

export const signatureHelp = [
  shown,
  plugin,
  keymap.of([
    { key: "Shift-Tab", run: (view) => view.plugin(plugin)?.showInFull() ?? false },
    { key: "Escape", run: (view) => view.plugin(plugin)?.hide() ?? false },
  ]),
];
