// The question's fields, and editing by typing.
import { find } from "../shared/dom.ts";
import { changesQuestion, type App } from "./app.ts";
import { renameVertex, setDirected, setEdge, sketchOf } from "./sketch.ts";
import { EMPTY, isSketch, type Sketch } from "./state.ts";

export const fieldOf = (form: HTMLElement, name: string): HTMLInputElement => find(form, `[name="${name}"]`);

function showOnly(form: HTMLElement, attribute: string, value = "none"): void {
  for (const row of form.querySelectorAll<HTMLElement>(`[data-${attribute}]`))
    row.hidden = !row.dataset[attribute]?.split(" ").includes(value);
}

export function mountSettings(app: App): void {
  const form = app.find("#settings");
  let lastTyped: { name: string; state: unknown } | undefined;
  form.addEventListener("input", ({ target }) => {
    const { name, value } = target as HTMLInputElement;
    const merge = lastTyped?.name === name && lastTyped.state === app.state;
    app.commit((state) => ({ ...state, settings: { ...state.settings, [name]: value } }), "edit", merge);
    lastTyped = { name, state: app.state };
  });
  app.onChange(() => {
    for (const [name, value] of Object.entries(app.state.settings))
      if (fieldOf(form, name).value !== value) fieldOf(form, name).value = value;
    showOnly(form, "methods", app.state.settings.method);
  });
}

/** Returns the function that adds an edge with the cost and colour in the form. */
export function mountEditing(app: App, freePlace: () => number[]): (from: string, to: string) => void {
  const [inspector, adder] = [app.find("#inspector"), app.find("#new-edge")];
  const chooser = find<HTMLSelectElement>(inspector, "select");
  const directed = app.find<HTMLInputElement>("#directed");

  function join(from: string, to: string): void {
    const [cost, colour] = ["cost", "colour"].map((name) => fieldOf(adder, name).value);
    if (app.commit((state) => setEdge(state, undefined, [from, to, cost, colour], freePlace))) {
      app.select({ kind: "edge", index: sketchOf(app.state).edges.length - 1 });
    }
  }

  function fillLists({ vertices, edges, colours, directed: oneWay }: Sketch): void {
    const items = [
      ...vertices.map(({ id }, i) => new Option(`Vertex ${id}`, `vertex ${i}`)),
      ...edges.map(
        ([from, to, cost, colour], i) =>
          new Option(`${from} ${oneWay ? "→" : "–"} ${to}, ${cost}, ${colour}`, `edge ${i}`),
      ),
    ];
    chooser.replaceChildren(new Option("Nothing", ""), ...items);
    app.find("#vertex-names").replaceChildren(...vertices.map(({ id }) => new Option(id)));
    app
      .find("#colour-names")
      .replaceChildren(...[...new Set([...colours, "red", "blue", "green", "orange"])].map((name) => new Option(name)));
    directed.checked = oneWay;
  }

  app.onChange((change) => {
    const { selection } = app;
    const sketch = sketchOf(isSketch(app.state.graph) ? app.state : EMPTY);
    if (changesQuestion(change)) fillLists(sketch);
    chooser.value = selection ? `${selection.kind} ${selection.index}` : "";
    showOnly(inspector, "kind", selection?.kind);
    if (!selection) return;
    app.find<HTMLDetailsElement>("#edit").open = true;
    const [, , cost, colour] = sketch.edges[selection.index] ?? [];
    const values = selection.kind === "vertex" ? { name: sketch.vertices[selection.index].id } : { cost, colour };
    for (const [name, value] of Object.entries(values)) {
      if (fieldOf(inspector, name) !== document.activeElement) fieldOf(inspector, name).value = String(value);
    }
  });

  inspector.addEventListener("submit", (event) => event.preventDefault());
  inspector.addEventListener("change", ({ target }) => {
    const typed = (name: string): string => fieldOf(inspector, name).value;
    const { kind, index = 0 } = app.selection ?? {};
    if (target === chooser) {
      const [chosen, place] = chooser.value.split(" ");
      app.select(chosen === "vertex" || chosen === "edge" ? { kind: chosen, index: Number(place) } : undefined);
    } else if (kind === "vertex") app.commit((state) => renameVertex(state, index, typed("name")));
    else if (kind === "edge") {
      const [from, to] = sketchOf(app.state).edges[index];
      app.commit((state) => setEdge(state, index, [from, to, typed("cost"), typed("colour")], freePlace));
    }
  });
  for (const end of ["source", "target"]) {
    app.onAction(end, () =>
      app.commit((state) => ({
        ...state,
        settings: { ...state.settings, [end]: sketchOf(state).vertices[app.selection?.index ?? 0].id },
      })),
    );
  }
  adder.addEventListener("submit", (event) => {
    event.preventDefault();
    join(fieldOf(adder, "from").value, fieldOf(adder, "to").value);
  });
  directed.addEventListener("change", () => app.commit((state) => setDirected(state, directed.checked)));
  return join;
}
