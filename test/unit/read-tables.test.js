import { graph, nearTwins, previewTable, readInstance } from "kcsp";
import { describe, expect, test, vi } from "vitest";
import { edgesIn, notesOn } from "../support/files.js";

describe("direction", () => {
  test.each(["true", "True", "TRUE", "T", "yes", "Y", "1", "1.0", "WAHR", "directed"])("%s means one way", (word) => {
    for (const column of ["directed", "oneway", "One-way", "is_directed"])
      expect(edgesIn(`from,to,type,line,${column}\na,b,bus,x,${word}`)).toEqual(["a>b 1 x"]);
  });

  test.each([
    ["oneway\na,b,x,False\nb,c,x,yes\nc,d,x,-1\nd,e,x,", ["a>b", "b>a", "b>c", "d>c", "d>e", "e>d"]],
    ["bidirectional\na,b,x,0.0", ["a>b"]],
    ["Type\na,b,x,Directed", ["a>b"]],
    ["Type\na,b,x,Mutual", ["a-b"]],
    ["direction\na,b,x,north", ["a-b"]],
    ["directed,type\na,b,x,,directed", ["a>b"]],
  ])("follows the column %j", (rest, ends) =>
    expect(edgesIn(`from,to,line,${rest}`)).toEqual(ends.map((pair) => `${pair} 1 x`)),
  );

  test("is said either way, and an unknown word is refused unless the option decides", () => {
    expect(notesOn("from,to,line\na,b,x")).toContain("read as undirected");
    expect(notesOn("from,to,line,oneway\na,b,x,1")).toContain('read as directed, because of its column "oneway"');
    const odd = "from,to,line,oneway\na,b,x,reversible";
    expect(() => readInstance(odd)).toThrow('Line 2: "reversible" under "oneway" is neither true nor false');
    expect(edgesIn(odd, { directed: false })).toEqual(["a-b 1 x"]);
  });
});

describe("sets of colours", () => {
  const table = "from,to,cost,colour,oneway\na,b,1,x; y;x,no\nb,c,1,,yes";

  test("come from the separator, with a blank for none", () =>
    expect(edgesIn(table, { colourSeparator: ";" })).toEqual(["a>b 1 x+y", "b>a 1 x+y", "b>c 1"]));

  test("are not guessed without it", () => {
    expect(() => readInstance(table)).toThrow(/Line 3: .* has no colour.*--colour-separator/);
    expect(edgesIn("from,to,line\na,b,x;y")).toEqual(["a-b 1 x;y"]);
    expect(notesOn("from,to,line\na,b,x;y")).toMatch(/"x;y" is taken as one colour.*--colour-separator/);
  });

  test("may be lists as pandas writes them", () =>
    expect(edgesIn(`from,to,line\na,b,"['x', 2]"\nb,c,[]\nc,d,[night]`)).toEqual([
      "a-b 1 x+2",
      "b-c 1",
      "c-d 1 [night]",
    ]));
});

test.each([
  ["s a 2 red\na t 3 blue", {}, ["s-a 2 red", "a-t 3 blue"]],
  ["# a comment, with, commas\n1\t2\t3\t4\n2  3 1 1", {}, ["1-2 3 4", "2-3 1 1"]],
  ["```csv\ns,a,2,red\n```\n", {}, ["s-a 2 red"]],
  ["from,to,1,2\na,b,5,x", { columns: { cost: 1, colour: 2 } }, ["a-b 5 x"]],
  ["1,2,3,4\na,b,5,x", { columns: { from: 1, to: 2, cost: 3, colour: 4 } }, ["a-b 5 x"]],
  ["1 2 3 4\n2 3 1 1", { columns: { from: 1, to: 2, cost: 3, colour: 4 } }, ["1-2 3 4", "2-3 1 1"]],
  ['from,to,line\n\u00a0"a",b,x', {}, ["a-b 1 x"]],
  ["1 2 3 4\n2 3 1 x", { columns: { from: 1, to: 2, cost: 3, colour: 4 } }, ["1-2 3 4", "2-3 1 x"]],
  ["s,a,red,2\na,t,blue,3", {}, ["s-a 2 red", "a-t 3 blue"]],
  ["source,target,5,line\nsource,a,1,red", {}, ["source-target 5 line", "source-a 1 red"]],
  ["s a 1 red\nsource target 5 line", {}, ["s-a 1 red", "source-target 5 line"]],
  ["0,1,2,3\ns,t,5,red", { columns: { from: 0, to: 1, cost: 2, colour: 3 } }, ["s-t 5 red"]],
  ["0 1 2 3\n1 2 5 3", {}, ["0-1 2 3", "1-2 5 3"]],
  ["1 2 3 4", { columns: { from: 1, to: 2, cost: 3, colour: 4 } }, ["1-2 3 4"]],
  ["1 2 3 4 5 6\n2 3 4 5 6 7", { columns: { cost: 6, colour: 3 } }, ["1-2 6 3", "2-3 7 4"]],
  ["von;nach;km;Linie\ns;t;2,5;x", { columns: { from: 1, to: 2, cost: 3, colour: 4 } }, ["s-t 2.5 x"]],
  ["s a red\na t blue", { header: false }, ["s-a 1 red", "a-t 1 blue"]],
  ["from,to,2020,line\ns,t,4,x", { columns: { cost: "2020" } }, ["s-t 4 x"]],
  [
    "s a {'weight': np.float64(2.5), 'color': ['x', 'y']}\n(0, 1) a {'weight': 1, 'color': 'x'}",
    {},
    ["s-a 2.5 x+y", "(0, 1)-a 1 x"],
  ],
  [",u,v,key,length,line\n0,s,t,0,2,x", {}, ["s-t 2 x"]],
  [":START_ID,:END_ID,cost,:TYPE\n1,2,3,ROAD", { columns: { colour: ":TYPE" } }, ["1-2 3 ROAD"]],
])("the list %j with %j keeps every edge", (text, options, edges) => expect(edgesIn(text, options)).toEqual(edges));

test.each(["von,nach,km,Linie\ns,t,2,x", "s a red\na t blue", "1 2 3\n2 3 4"])("%j is not guessed at", (text) =>
  expect(() => readInstance(text)).toThrow("by name or by position"),
);

test("a comment that could be an edge is pointed out", () =>
  expect(notesOn("# roads\na b 1 x\n#12 b 1 x")).toContain("Line 3 is skipped as a comment"));

test("a preview shows a table whose roles are missing or in doubt", () => {
  const text = "Trains\n\nFrom;To;Length;Time;;Via\na;b;1;2;<b>\nb;c;3;4;y;z";
  const preview = previewTable(text, {}, 1);
  expect(preview).toEqual({
    hasHeader: true,
    headers: ["From", "To", "Length", "Time", "", "Via"],
    choices: ["From", "To", "Length", "Time", "5", "Via"],
    rows: [["a", "b", "1", "2", "<b>", ""]],
    roles: { from: 0, to: 1 },
    candidates: { from: [0], to: [1], cost: [2, 3], colour: [] },
  });
  const columns = { cost: preview.choices[3], colour: preview.choices[4] };
  expect(edgesIn(text, { columns })).toEqual(["a-b 2 <b>", "b-c 4 y"]);
  expect(previewTable("von,nach,km\na,b,1")).toMatchObject({ headers: ["von", "nach", "km"], roles: {} });
  expect(previewTable("a b 1 x")).toMatchObject({ hasHeader: false, roles: { from: 0, to: 1, cost: 2, colour: 3 } });
  expect(previewTable('{"links": []}')).toBeUndefined();
});

test("near-twins are found in a graph, and noted in every format", () => {
  const twins = nearTwins(graph([["007", 7, 1, ["Red", "RED ", "blue"]]]));
  expect(twins.map(({ kind, names }) => [kind, ...names])).toEqual([
    ["vertices", "007", "7"],
    ["colours", "Red", "RED "],
  ]);
  for (const text of [
    '{"format": "kcsp", "edges": [["a", "b", 1, "Red"], ["a", "b", 1, "red"]]}',
    "graph { a -- b [color=Red]; a -- b [color=red] }",
    'graph [ edge [ source 1 target 2 color "Red" color "red" ] ]',
  ])
    expect(notesOn(text)).toContain('"Red" and "red" are taken as different colours.');
});

test("an unknown option gets a warning", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  readInstance("from,to,line\na,b,x", { colorSeparator: ";" });
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('Did you mean "colourSeparator"?'));
});
