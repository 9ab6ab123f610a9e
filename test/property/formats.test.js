import {
  graph,
  InputError,
  lostInWriting,
  readInstance,
  seeded,
  solve,
  writeInstance,
  READ_FORMATS,
  WRITE_FORMATS,
} from "kcsp";
import { expect, test } from "vitest";
import { bestOverColourSets, setInstance } from "../support/colour-sets.js";
import { smallInstance } from "../support/instances.js";
import { seeds } from "../support/methods.js";
import { AWKWARD, awkwardInstance } from "../support/names.js";

const essentials = ({ graph }) => ({
  directed: graph.directed,
  vertices: [...graph.vertices].sort(),
  edges: graph.edges(),
});
const everything = (instance) => {
  const { graph, source, target, k } = instance;
  return {
    ...essentials(instance),
    source,
    target,
    k,
    positions: [...graph.vertices].map((_, v) => graph.position(v)),
  };
};

test.each([
  ["json", everything],
  ["graphml", everything],
  ["csv", essentials],
])("%s round-trips awkward names and costs", (format, kept) => {
  for (const seed of seeds(300)) {
    const instance = awkwardInstance(seed);
    const back = readInstance(new TextEncoder().encode(writeInstance(instance, format)));
    expect(kept(back), `seed ${seed}`).toEqual(kept(instance));
    expect(back.format).toBe(format);
  }
});

test.each(["json", "graphml", "csv", "dot"])("%s round-trips sets of colours, whatever their names", (format) => {
  const names = [...AWKWARD, "['a', 'b']", "[]", "{1}", "a + b", "red:blue"];
  for (const seed of seeds(100)) {
    const random = seeded(seed);
    const pick = () => names[random.between(0, names.length - 1)];
    // Every other graph has one colour on each edge, which must not be taken for a list.
    const colours = () => (seed % 2 ? pick() : Array.from({ length: random.between(0, 3) }, pick));
    const instance = {
      graph: graph(
        seeds(5).map((i) => [i, i + 1, i, colours()]),
        { directed: seed % 3 === 0 },
      ),
    };
    expect(essentials(readInstance(writeInstance(instance, format))), `seed ${seed}`).toEqual(essentials(instance));
  }
});

test.each(["json", "graphml", "dot"])("%s keeps the question and the optimum of a graph with sets", async (format) => {
  for (const instance of seeds(40).map((seed) => setInstance(seed)))
    expect((await solve(readInstance(writeInstance(instance, format)))).cost).toBe(bestOverColourSets(instance));
});

test("DOT round-trips awkward names, or says that it does not", () => {
  let whole = 0;
  for (const instance of seeds(100).map((seed) => awkwardInstance(seed))) {
    if (lostInWriting(instance, "dot").join().includes("Control characters")) continue;
    const back = readInstance(writeInstance(instance, "dot"));
    expect({ ...everything(back), positions: [] }).toEqual({ ...everything(instance), positions: [] });
    whole++;
  }
  expect(whole).toBeGreaterThan(20);
});

test("the layered format keeps the answer, and is the same when written again", async () => {
  for (const instance of seeds(100).flatMap((seed) => [smallInstance(seed), awkwardInstance(seed)])) {
    const text = writeInstance(instance, "layered");
    expect((await solve(readInstance(text))).cost).toBe((await solve(instance)).cost);
    expect(writeInstance(readInstance(text), "layered").split("\n").slice(1)).toEqual(text.split("\n").slice(1));
  }
});

test("a table gives the same edges however it is saved", () => {
  for (const seed of seeds(300)) {
    const random = seeded(seed);
    const any = (...choices) => choices[random.between(0, choices.length - 1)];
    const edges = seeds(4).map((index) => ({
      index,
      from: any("Köln", "A b", "7"),
      to: any("Zürich’s", "9"),
      cost: any(1.5, 20, 0),
      colour: any("rot", "€"),
    }));
    const delimiter = any(",", ";", "\t", "|");
    const header = {
      from: any("from", "Source", "TAIL"),
      to: any("to", "target", "Head"),
      cost: any("Cost", "weight", "Time (min)"),
      colour: any("color", "Line"),
      note: "Remarks",
    };
    const keys = Object.keys(header).sort(() => random.next() - 0.5);
    const style = any(
      (cell) => cell,
      (cell) => `"${cell}"`,
      (cell) => `  ${cell} `,
      (cell) => ` "${cell}" `,
    );
    const row = (values) =>
      keys.map((key) => style(String(values[key] ?? "").replace(".", delimiter === ";" ? "," : "."))).join(delimiter);
    const lines = [
      ...any([], ["Routes from A to B, by line", ""], [`sep=${delimiter}`]),
      row(header),
      ...edges.flatMap((edge) => [row(edge), ...any([], [""], [row({})])]),
    ];
    const text = lines.join(any("\n", "\r\n", "\r"));
    const bytes = any(
      Buffer.from(text),
      Buffer.from(`\ufeff${text}`),
      Buffer.from(`\ufeff${text}`, "utf16le"),
      Buffer.from(text, "utf16le").swap16(),
      Buffer.from(text.replaceAll("’", "\x92").replaceAll("€", "\x80"), "latin1"),
    );
    expect(readInstance(bytes).graph.edges(), `seed ${seed}`).toMatchObject(edges);
  }
});

test.each(READ_FORMATS.filter((format) => WRITE_FORMATS.includes(format)))(
  "damaged %s is read or refused with a message, and never crashes",
  (format) => {
    let refused = 0;
    for (const seed of seeds(500)) {
      const random = seeded(seed);
      const text = writeInstance(smallInstance(seed), format);
      const at = random.between(0, text.length);
      const damaged =
        text.slice(0, at) +
        (seed % 3 ? '"-,<x[{ \n9e'[random.between(0, 10)] + text.slice(at + random.between(0, 6)) : "");
      try {
        readInstance(damaged);
      } catch (error) {
        expect(error, damaged).toBeInstanceOf(InputError);
        refused++;
      }
    }
    expect(refused).toBeGreaterThan(100);
  },
);
