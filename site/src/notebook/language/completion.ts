import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { keymap } from "@codemirror/view";
import { ask, placeIn } from "./client.ts";
import { helpElement } from "./help-element.ts";

/** A word, the dot after a value, or an opening quote has just been typed. A number is no word. */
const INVITES = /(?:(?<![\p{L}\d_$])[\p{L}_$][\p{L}\d_$]*|(?<!\b\d+|\.)\.|(?<=[\s([:,=])["'])$/u;
const WORD = /^[\p{L}\d_$]*$/u;

async function suggest({ state, pos, explicit }: CompletionContext): Promise<CompletionResult | null> {
  if (!explicit && !INVITES.test(state.sliceDoc(state.doc.lineAt(pos).from, pos))) return null;
  const place = placeIn(state, pos);
  const found = await ask("suggestions", place);
  if (!found) return null;
  async function info(name: string): Promise<HTMLElement | null> {
    const help = await ask("details", { ...place, name });
    return help ? helpElement(help) : null;
  }
  return {
    from: found.from,
    validFor: WORD,
    options: found.options.map(({ name, global }) => ({
      label: name,
      boost: global ? -50 : 0,
      info: () => info(name),
    })),
  };
}

/** Tab accepts a suggestion if there is one, and otherwise leaves the editor. */
export const completion = [
  autocompletion({ override: [suggest], icons: false, positionInfo: () => ({}) }),
  keymap.of([{ key: "Tab", run: acceptCompletion }]),
];
