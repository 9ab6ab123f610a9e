// GraphML, JSON, GML and DOT in the manner of the programs that write them.
import { readInstance } from "kcsp";
import { expect, test } from "vitest";
import { edgesIn, notesOn } from "../support/files.js";

const graphml = (inside, edgedefault = "undirected") =>
  `<graphml><key id="g" for="edge" yfiles.type="edgegraphics"/><graph edgedefault="${edgedefault}">${inside}</graph></graphml>`;
const edge = (from, to, data) =>
  `<edge source="${from}" target="${to}">${Object.entries(data)
    .map(([key, value]) => `<data key="${key}">${value}</data>`)
    .join("")}</edge>`;
const drawn = (from, to, colour, label, source, target) =>
  edge(from, to, {
    g: `<y:PolyLineEdge><y:LineStyle color="${colour}"/><y:Arrows source="${source}" target="${target}"/><y:EdgeLabel>${label}<y:LabelModel/></y:EdgeLabel></y:PolyLineEdge>`,
  });
const link = (source, target, more) => ({ source, target, color: "x", ...more });
const json = JSON.stringify;

test.each([
  [
    "Python's lists",
    graphml(["['x', \"y's\"]", "[]", "{1, 2}"].map((color) => edge("a", "b", { color })).join("")),
    ["a-b 1 x+y's", "a-b 1", "a-b 1 1+2"],
  ],
  [
    "a nested graph's default",
    graphml(
      `<node id="g"><graph edgedefault="directed">${edge("a", "b", { color: "x" })}</graph></node>${edge("b", "c", { color: "x" })}`,
    ),
    ["a>b 1 x", "b>c 1 x", "c>b 1 x"],
  ],
  ["a flag among the data", graphml(edge("a", "b", { color: "x", directed: "True" })), ["a>b 1 x"]],
  [
    "OSMnx, which lists both arcs itself",
    graphml(edge("a", "b", { color: "x", oneway: "False" }), "directed"),
    ["a>b 1 x"],
  ],
  [
    "yEd's arrows",
    graphml(
      drawn("a", "b", "#ff0000", 2, "standard", "none") + drawn("b", "c", "#0000FF", 3, "none", "none"),
      "directed",
    ),
    ["b>a 2 #FF0000", "b>c 3 #0000FF", "c>b 3 #0000FF"],
  ],
  ["yEd's black lines with words", graphml(drawn("a", "b", "#000000", "U1", "none", "none"), "directed"), ["a-b 1 U1"]],
  [
    "Neo4j",
    graphml(
      '<node id="n7" labels=":Stop"><data key="name">Zoo</data></node><edge source="n7" target="n7" label="BUS"/>',
      "directed",
    ),
    ["Zoo>Zoo 1 BUS"],
  ],
  [
    "arrays as sets",
    json({ links: [link("a", "b", { color: ["x", 2] }), link("a", "b", { color: [] })] }),
    ["a-b 1 x+2", "a-b 1"],
  ],
  ["a flag on a link", json({ directed: false, links: [link("a", "b", { directed: true })] }), ["a>b 1 x"]],
  ["d3's positions", json({ nodes: [{ name: "a" }, { name: "b" }], links: [link(1, 0)] }), ["b-a 1 x"]],
  ["positions beside ids", json({ nodes: [{ id: 10 }, { id: 1 }], links: [link(1, 0)] }), ["1-10 1 x"]],
  ["ids that could be positions", json({ nodes: [{ id: 1 }, { id: 0 }], links: [link(1, 0)] }), ["1-0 1 x"]],
  [
    "names that are numbers",
    json({ nodes: [{ name: 1 }, { name: 2 }, { name: 3 }], links: [link(1, 2)] }),
    ["1-2 1 x"],
  ],
  [
    "d3 after a simulation",
    json({ nodes: [{ id: "a" }, { id: "b" }], links: [link({ id: "a", index: 0 }, { id: "b", index: 1 })] }),
    ["a-b 1 x"],
  ],
  [
    "graphology, mixed",
    json({
      options: { type: "mixed" },
      nodes: [{ key: "1", attributes: { label: "a" } }, { key: "b" }],
      edges: [
        { source: "1", target: "b", attributes: { color: "x" } },
        { source: "b", target: "1", undirected: true, attributes: { color: "y" } },
      ],
    }),
    ["a>b 1 x", "b>a 1 y", "a>b 1 y"],
  ],
  [
    "Cytoscape",
    json({
      directed: true,
      elements: { nodes: [{ data: { id: "62", name: "a" } }], edges: [{ data: link("62", "62") }] },
    }),
    ["a>a 1 x"],
  ],
  [
    "Cytoscape's one list",
    json([{ data: { id: "a" } }, { data: { id: "b" } }, { data: { id: "e", ...link("a", "b") } }]),
    ["a-b 1 x"],
  ],
  [
    "kcsp's JSON, loosely",
    '{"Format": "KCSP", "Version": "1", "directed": "true", "k": "2", "Edges": [["a", "b", "2", "x"], {"from": "a", "to": "b", "cost": 1, "color": "y"}]}',
    ["a>b 2 x", "a>b 1 y"],
  ],
  [
    "networkx's GML",
    'graph [ directed 1 node [ id 0 label "K&#246;ln" ] edge [ source 0 target 0 color "x" color "y" ] edge [ source 0 target 0 color "_networkx_list_start" color "x" ] edge [ source 0 target 0 color "[]" ] ]',
    ["Köln>Köln 1 x+y", "Köln>Köln 1 x", "Köln>Köln 1"],
  ],
  [
    "GML whose labels are numbers",
    'graph [ node [ id 0 label "1" ] node [ id 1 label "2" ] edge [ source 0 target 1 weight 1.E-1 color 3 ] ]',
    ["1-2 0.1 3"],
  ],
  [
    "yEd's GML",
    'Creator "yFiles"\nVersion "2"\ngraph\n[ directed 1 edge [ source 1 target 2 label "4" graphics [ fill "#FF0000" ] ] ]',
    ["1-2 4 #FF0000"],
  ],
  [
    "DOT's chains, scopes and ports",
    '/* map */ strict digraph "a map" { edge [color=x weight=1]; a:n -> b -> {c d} [weight=2] { edge [color="y:z"] d -> a } // end\n c -> a }',
    ["a>b 2 x", "b>c 2 x", "b>d 2 x", "d>a 1 y+z", "c>a 1 x"],
  ],
  ["DOT's labels", 'graph { a [label=<<b>Zoo</b>>]; a -- "b" + "\\"" [label=2.5 color=x] }', ['Zoo-b" 2.5 x']],
  [
    "DOT's arrows",
    "digraph { a -> b [dir=back, label=x]; b -> c [dir=none, label=y] }",
    ["b>a 1 x", "b>c 1 y", "c>b 1 y"],
  ],
  [
    "the DOT of kcsp 0.1",
    'graph kcsp {\n v0 [label="s"];\n v1 [label="t"];\n v0 -- v1 [label="5 dark red", color="#2f7fd9"];\n}',
    ["s-t 5 dark red"],
  ],
])("%s", (_, text, edges) => expect(edgesIn(text)).toEqual(edges));

test("a drawing's label can be chosen by that name", () =>
  expect(edgesIn("graph { a -- b [label=7, color=red] }", { columns: { colour: "label" } })).toEqual(["a-b 1 7"]));

test.each([
  [json({ nodes: [{ id: "a" }, { id: "b" }], links: [link(0, 1)] }), "read as positions in the list"],
  [json({ links: [link(1, "b"), link("1", "c")] }), '1 and "1" are taken as one vertex'],
  [json({ elements: { edges: [{ data: link("a", "b") }] } }), "read as undirected"],
  [graphml(edge("a", "b", { color: "x|y" })), "--colour-separator"],
])("%s has a note", (text, note) => expect(notesOn(text)).toContain(note));

test.each([
  [json({ nodes: [{ id: 1 }, { id: "1" }], links: [] }), 'nodes[1]: 1 and "1" are two nodes'],
  [json({ nodes: [{ name: "a" }], links: [link(0, 1)] }), "there is no node at position 1"],
  [json({ links: [link("a", "b", { color: { r: 1 } })] }), "neither a name nor a list of names"],
  ['{"format": "kcsp", "edges": [["a", "b", 1, "x", "y"]]}', "several colours go in a list"],
  ["graph [\n edge [ source 1", "Line 2: the GML is cut short"],
  ["graph {\n a -> b }", 'Line 2: the DOT is not valid at "->"'],
  ["graph { a -- b [color=x, weight=5km] }", "such a name needs quotes"],
  ["strict graph { edge [color=x] a -- b; b -- a }", 'has two edges between "a" and "b"'],
])("%s is refused", (text, message) => expect(() => readInstance(text)).toThrow(message));

test("Graphviz's target for links is not taken for the end of a query", () =>
  expect(readInstance("graph { target=_blank; a -- b [color=x] }").target).toBeUndefined());
