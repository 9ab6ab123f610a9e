import { readInstance } from "kcsp";
import { describe, expect, test } from "vitest";

const rows = (text, options) =>
  readInstance(text, options)
    .graph.edges()
    .map(({ from, to, cost, colour }) => [from, to, cost, colour].join(" "));
const table = (...lines) => ["from,to,cost,colour", ...lines].join("\n");
const graphml = (
  inside,
  keys = '<key id="w" for="edge" attr.name="weight" attr.type="long"><default>7</default></key><key id="c" for="edge" attr.name="Color"/>',
) => `<graphml>${keys}\n<graph edgedefault="directed">\n${inside}</graph></graphml>`;

describe("the benchmark formats", () => {
  test("are told apart by their content, and are directed", () => {
    const layered = readInstance("3 2 1 3 2 9\r\n1 2 5 9\r\n2 3 0.5 4\r\n");
    expect(layered).toMatchObject({ format: "layered", source: "1", target: "3", k: 2, graph: { directed: true } });
    expect(readInstance("3 2 1 3\n1\n1\n0\n2 5 9\n3 0.5 4\n")).toMatchObject({
      format: "grid",
      source: "1",
      target: "3",
      k: 2,
    });
    for (const text of ["3 2 1 3 2 9\n1 2 5 9\n2 3 0.5 4", "# a grid\n3 2 1 3\n1\n1\n0\n\n2 5 9\n3 0.5 4"])
      expect(rows(text)).toEqual(["1 2 5 9", "2 3 0.5 4"]);
  });

  test("give way to the options", () => {
    const options = { source: 2, target: "1", k: 0, directed: false };
    expect(readInstance("2 1 1 2 1 1\n1 2 5 1", options)).toMatchObject({
      source: "2",
      target: "1",
      k: 0,
      graph: { directed: false },
    });
  });
});

describe("tables", () => {
  test("are undirected, and say so when costs are assumed", () => {
    const read = readInstance("Line\tSource\tTarget\nU1\tA\tB");
    expect(read).toMatchObject({
      format: "tsv",
      graph: { directed: false },
      notes: [expect.stringContaining("every edge costs 1"), expect.stringContaining("read as undirected")],
    });
    expect(read.graph.edge(0)).toMatchObject({ from: "A", cost: 1, colour: "U1" });
  });

  test("take other column names, which then serve no other role", () => {
    expect(rows("a,b,time,length\nA,B,1,2", { columns: { from: "A", to: "b", color: "length" } })).toEqual(["A B 1 2"]);
  });

  test.each([
    [";", ["1.234,5", "2"], [1234.5, 2]],
    [";", ["1.234", "2,5"], [1234, 2.5]],
    [";", ["1.234", "2.5"], [1.234, 2.5]],
    [",", ['"1,234.5"', "1e3"], [1234.5, 1000]],
    [",", ['"2,5"', "1 000"], [2.5, 1000]],
  ])("with %s read the costs %j", (delimiter, cells, costs) => {
    const text = [["from", "to", "cost", "colour"], ...cells.map((cell) => ["a", "b", cell, "x"])]
      .map((row) => row.join(delimiter))
      .join("\n");
    expect([...readInstance(text).graph.cost]).toEqual(costs);
  });

  test("settle an ambiguous cost by the decimal option", () => {
    expect(rows(table('a,b,"1,234",x'), { decimal: "," })).toEqual(["a b 1.234 x"]);
  });

  test("point out names that look alike, and treat composed and decomposed accents as one", () => {
    expect(readInstance(table("7,a,1,Red", "7.0,a,1,red"), { directed: false }).notes).toEqual([
      '"7" and "7.0" are taken as different vertices.',
      '"Red" and "red" are taken as different colours.',
    ]);
    expect(readInstance(table("Ko\u0308ln,Köln,1,x")).graph.vertexCount).toBe(1);
  });
});

test.each([
  ['"Time\n(min)",From,To,Line\n2,a,b,x'],
  ["# source, target, weight, colour\nsource,target,weight,colour\na,b,2,x"],
  ["Source,Target,Label,Weight,line\na,b,,2,x"],
  ['{"links": [{"source": "a", "target": "b", "origin": "a survey", "from": 1990, "weight": 2, "line": "x"}]}'],
  [
    graphml('<edge source="a" target="b"><data key="w">2</data><data key="c">x</data></edge>').replace(
      "Color",
      "Edge Label",
    ),
  ],
])("%j is read as one clean edge", (text) => expect(rows(text)).toEqual(["a b 2 x"]));

test.each([
  [table("a,b,1,NA"), "not as a missing value"],
  [table('a,b,1,"x', 'c,d,1,"'), "look for a stray quote"],
  ["from,to,cost,colour,note\na,b,1,200,red\na,b,900,red", "If 1,200 is one number"],
  ['{"links": [{"source": "a", "target": "a ", "weight": 1, "line": "x"}]}', "are taken as different vertices"],
])("%j is read with a note", (text, note) => expect(readInstance(text).notes.join()).toContain(note));

test("a table may have a column that says directed", () => {
  expect(readInstance("from,to,line,directed\na,b,x,True").graph.directed).toBe(true);
});

describe("GraphML and JSON", () => {
  test("GraphML needs no namespace, and uses key defaults", () => {
    const edges =
      '<edge source="a" target="b"><data key="c">red</data></edge><edge source="b" target="a"><data key="c">x</data><data key="w"> 2 </data></edge>';
    expect(rows(graphml(edges))).toEqual(["a b 7 red", "b a 2 x"]);
    expect(rows(graphml(edges).replace(/<(\/?)/g, "<$1g:"))).toEqual(["a b 7 red", "b a 2 x"]);
  });

  test("an undirected edge among directed ones becomes two arcs", () => {
    const edge = (more) => `<edge source="a" target="b" ${more}><data key="c">x</data></edge>`;
    expect(rows(graphml(edge("") + edge('directed="false"')))).toEqual(["a b 7 x", "a b 7 x", "b a 7 x"]);
  });

  test.each(["links", "edges"])("node-link JSON may have %s", (key) => {
    const text = JSON.stringify({
      directed: true,
      graph: { source: "a survey" },
      nodes: [{ id: 7, pos: [1, 2] }, { id: [0, 1] }],
      [key]: [{ source: "7", target: [0, 1], weight: 2, color: "red" }],
    });
    const read = readInstance(text);
    expect(rows(text)).toEqual(["7 (0, 1) 2 red"]);
    expect([read.format, read.source, read.graph.directed, read.graph.vertexCount, read.graph.position(0)]).toEqual([
      "node-link",
      undefined,
      true,
      2,
      [1, 2],
    ]);
  });

  test("version 1 of kcsp's JSON is read whole", () => {
    const read = readInstance(`{ "format": "kcsp", "version": 1, "directed": true, "source": "s", "target": "t", "k": 1,
      "colours": ["unused", "red"], "vertices": [{ "id": "s", "x": 0, "y": 1 }, { "id": "t" }], "edges": [["s", "t", 2.5, "red"]] }`);
    expect(read).toMatchObject({ format: "json", source: "s", target: "t", k: 1, graph: { directed: true } });
    expect([[...read.graph.colours], read.graph.position(0), read.graph.edge(0).cost]).toEqual([
      ["unused", "red"],
      [0, 1],
      2.5,
    ]);
  });
});

test.each([
  ["", "The file is empty."],
  ["hello", 'Line 1: "hello" is not the start of a format'],
  [Buffer.from("PK\x03\x04rest"), "Save the sheet as CSV"],
  [
    Buffer.concat([Buffer.from(table("Köln,b,1,x\n")), Buffer.from("Köln,c,1,x", "latin1")]),
    "Line 3 is not UTF-8, but other text",
  ],
  ["2000000000 1 1 2", "Line 1: 2,000,000,000 vertices is more than the limit of 10,000,000."],
  ["2 2000000000 1 2 1 1", "Line 1: 2,000,000,000 edges is more than the limit"],
  ["2 40000000 1 2 1 1\n1 2 1 1\n", "Line 2: the file ends after 1 of the 40000000 arcs"],
  ["2 1 1 2 1 1\n1 2 1 1\n2 1 1 1", "Line 3: the file goes on after the 1 arcs"],
  ["2 1 1 2 1 1\n1 2 1", 'Line 2: expected "tail head cost colour" but found "1 2 1"; the file seems cut short.'],
  ["2 1 1 2 1 1\n1 3 1 1", 'Line 2: the head must be a whole number from 1 to 2, not "3".'],
  ["2 1 1 2 1 1\n1 2 1 2", 'Line 2: the colour must be a whole number from 0 to 1, not "2".'],
  ["2 1 1 2 1 1\n1 2 -4 1", 'Line 2: the cost "-4" is negative.'],
  ["2 1 1 2 1.5 1\n1 2 4 1", 'Line 1: k must be a whole number, 0 or more, not "1.5".'],
  ["3 1 1 2\n1\n0", "Line 3: the file ends after 2 of the 3 out-degrees"],
  [table(), "Line 1: the header has no rows below it."],
  [table('"a\r\nb",c,1,x', "", "a,b,-3,x"), 'Line 5: the cost "-3" of the edge from "a" to "b" is negative.'],
  [table("a,b,0x10,x"), 'Line 2: the cost "0x10" of the edge from "a" to "b" is not a number.'],
  [table("a,b,,x"), 'Line 2: the edge from "a" to "b" has no cost.'],
  [table("a,b,1"), 'Line 2: the edge from "a" to "b" has no colour.'],
  [table("a,b,1,5,x"), 'Line 2: "a,b,1,5,x" has more values than the header\'s 4.'],
  [table("a,b,1,x", 'a,"b'), "Line 3: a quote is opened and never closed"],
  [table('a,b,"1,234",x'), 'Line 2: the cost "1,234" could be 1234 or 1.234.'],
  [table("a,b,1.5,x", 'a,b,"2,5",x'), "have different decimal marks"],
  ["from,to,length,time,line\na,b,1,2,x", 'Line 1: "length" and "time" could each be the cost column.'],
  ["from,to,cost\na,b,1", "Line 1: no column is called colour"],
  [graphml('<edge source="a" target="b"/>'), 'Line 3: the edge from "a" to "b" has no colour.'],
  [graphml("<node id='a'/>").slice(0, -20), "the XML is cut short"],
  ['{"nodes": [{"name": "a"}, {"name": "a"}], "links": []}', 'nodes[1]: a second node is called "a"'],
  ['{"links": [],}', "the JSON is not valid"],
  [table("1,a,b,1,x", "2,a,b,1,x"), "give that column a header"],
  ["<html></html>", "so it is not GraphML"],
  ['{"links": [\n{"source": 1, "target": 2, "weight": -1, "color": 1}]}', "Line 2, links[0]: the cost -1 of the edge"],
  [
    '{"links": [\n{"source": 1, "target": 2, "weight": NaN, "color": 1}]}',
    'Line 2, links[0]: the edge from "1" to "2" has no cost.',
  ],
  ['{"links": [\n{"source": 1', "Line 2: the JSON is cut short"],
  ['{"format": "kcsp", "version": 3}', "a newer kcsp wrote this file"],
])("bad input %j is refused with its place and its value", (input, message) =>
  expect(() => readInstance(input)).toThrow(message),
);

test("an unknown end suggests the nearest name, also when both ends are the same", () => {
  const options = { source: "koln", target: "koln" };
  expect(() => readInstance(table("Bonn,Köln,1,x"), options)).toThrow(
    'The source "koln" is not a vertex of the graph. Did you mean "Köln"?',
  );
});
