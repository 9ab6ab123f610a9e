// The playground's state, its history and its workers. The other files here each drive one part of the page.
import type { Style } from "kcsp/figures";
import type { Result, Route } from "kcsp/solver";
import { find, messageOf } from "../shared/dom.ts";
import { pictureOfSketch, type Picture } from "./canvas/picture.ts";
import { Jobs, newRemote } from "./jobs.ts";
import type { Item } from "./work/sketch.ts";
import { EMPTY, isSketch, type PlaygroundState } from "./work/state.ts";

export type Change =
  | "load" // A different graph is open.
  | "edit" // The graph or the question has changed.
  | "move" // Only positions have.
  | "select"
  | "answer"
  | "styles"
  | "saved";

const MOST_UNDOS = 200;

export class App {
  state: PlaygroundState = EMPTY;
  /** Absent if the graph is too large to draw. */
  picture?: Picture;
  styles = new Map<string, Style>();
  selection?: Item;
  /** The answer to the question as it stands, once there is one. */
  result?: Result;
  /** The route drawn in bold. */
  route?: Route;
  /** One worker opens, styles and exports graphs, so that the page keeps up while the others search. */
  readonly drawer = newRemote();
  readonly solver = new Jobs();
  readonly past: [PlaygroundState, Change][] = [];
  readonly future: [PlaygroundState, Change][] = [];
  private readonly listeners: [Change[], (change: Change) => void][] = [];
  private lastGesture?: unknown;

  constructor(readonly root: HTMLElement) {}

  find<T extends Element = HTMLElement>(selector: string): T {
    return find<T>(this.root, selector);
  }

  onAction(action: string, act: (button: HTMLElement) => unknown): void {
    for (const button of this.root.querySelectorAll<HTMLElement>(`[data-action="${action}"]`))
      button.addEventListener("click", () => act(button));
  }

  on(changes: Change[], listener: (change: Change) => void): void {
    this.listeners.push([changes, listener]);
  }

  announce(change: Change): void {
    for (const [changes, listener] of this.listeners) if (changes.includes(change)) listener(change);
  }

  notify(message: string, kind: "note" | "busy" | "error" = "note"): void {
    this.find("#notice").textContent = message;
    this.find(".notice").dataset.kind = message ? kind : "";
  }

  /** Shows another graph, which has a history of its own. A large one comes with its picture. */
  load(state: PlaygroundState, picture?: Picture): void {
    this.past.length = this.future.length = 0;
    [this.picture, this.selection, this.styles] = [picture, undefined, new Map()];
    this.notify("");
    this.show(state, "load");
  }

  /** Applies an edit, or says why it cannot be made. Edits in a row with the same `gesture` are undone together. */
  commit(edit: (state: PlaygroundState) => PlaygroundState, change: Change = "edit", gesture?: unknown): boolean {
    let state: PlaygroundState;
    try {
      state = edit(this.state);
    } catch (error) {
      this.notify(messageOf(error), "error");
      return false;
    }
    if (gesture === undefined || gesture !== this.lastGesture) this.past.push([this.state, change]);
    if (this.past.length > MOST_UNDOS) this.past.shift();
    this.future.length = 0;
    this.notify("");
    this.show(state, change);
    this.lastGesture = gesture;
    return true;
  }

  travel(direction: "undo" | "redo"): void {
    const [from, to] = direction === "undo" ? [this.past, this.future] : [this.future, this.past];
    const [state, change] = from.pop() ?? [];
    if (!state || !change) return;
    to.push([this.state, change]);
    this.select(undefined);
    this.show(state, change);
  }

  select(selection: Item | undefined): void {
    this.selection = selection;
    this.announce("select");
  }

  private show(state: PlaygroundState, change: Change): void {
    const isRedrawn = change === "load" || state.graph !== this.state.graph;
    if (isRedrawn && isSketch(state.graph)) this.picture = pictureOfSketch(state.graph);
    if (change !== "move") this.result = undefined;
    // A route names edges by their places in the list.
    if (isRedrawn && change !== "move") this.route = undefined;
    [this.state, this.lastGesture] = [state, undefined];
    this.announce(change);
  }
}
