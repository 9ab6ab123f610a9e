// The time and memory that reading takes. Every format holds the same random graph, with four edges to a vertex.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { seeded } from "kcsp";
import { printTable, short } from "./measure.js";

const MILLION = 1_000_000;
const COLOURS = 1000;
const JSON_HEAD = '{"format": "kcsp", "version": 1, "directed": true, "edges": [\n';
const jsonEdge = (u, v, cost, colour) => `["${u}", "${v}", ${cost}, "${colour}"],\n`;

/** The text before the edges, that of each edge, and that after them. */
const WRITERS = {
  layered: { head: (n, m) => `${n} ${m} 1 2 3 ${COLOURS}\n`, edge: (...parts) => `${parts.join(" ")}\n` },
  csv: { head: () => "from,to,cost,colour\n", edge: (...parts) => `${parts.join()}\n` },
  graphml: {
    head: (n) =>
      '<graphml><key id="w" attr.name="cost"/><key id="c" attr.name="colour"/><graph edgedefault="directed">\n' +
      Array.from({ length: n }, (_, v) => `<node id="${v + 1}"/>\n`).join(""),
    edge: (u, v, cost, colour) =>
      `<edge source="${u}" target="${v}"><data key="w">${cost}</data><data key="c">${colour}</data></edge>\n`,
    tail: "</graph></graphml>",
  },
  json: { head: () => JSON_HEAD, edge: jsonEdge, tail: '["1", "2", 0, "1"]]}' },
  "json, last cost bad": {
    head: () => JSON_HEAD,
    edge: jsonEdge,
    tail: '["1", "2", -1, "1"]]}',
    refusal: /is negative/,
  },
};

/** Returns the sum of the costs. */
export function writeRandomGraph(file, format, edges) {
  const { head, edge, tail = "" } = WRITERS[format];
  const random = seeded(1);
  const vertices = edges / 4;
  let total = 0;
  writeFileSync(file, head(vertices, edges));
  for (let written = 0; written < edges; written += 10_000) {
    const lines = Array.from({ length: 10_000 }, (_, i) => {
      const cost = random.between(1, 1000);
      total += cost;
      return edge(1 + ((written + i) >> 2), random.between(1, vertices), cost, random.between(1, COLOURS));
    });
    appendFileSync(file, lines.join(""));
  }
  appendFileSync(file, tail);
  return total;
}

function measure(format, edges) {
  const folder = mkdtempSync(join(tmpdir(), "kcsp-bench-"));
  const file = join(folder, "graph");
  try {
    const total = writeRandomGraph(file, format, edges);
    const run = JSON.parse(execFileSync(process.execPath, [join(import.meta.dirname, "read-file.js"), file]));
    if (WRITERS[format].refusal) assert.match(run.refusal, WRITERS[format].refusal);
    else assert.equal(run.total, total, run.refusal);
    return { format, edges, size: statSync(file).size / 1e6, ...run };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function files() {
  const runs = [
    ...Object.keys(WRITERS).map((format) => measure(format, MILLION)),
    ...["layered", "csv", "json"].map((format) => measure(format, 10 * MILLION)),
    // Ten million edges as GraphML are past the limit on a file's size.
    measure("graphml", 4 * MILLION),
  ];
  const find = (format, edges) => runs.find((run) => run.format === format && run.edges === edges);
  printTable(
    runs.map(({ format, edges, size, seconds, megabytes }) => ({
      format,
      "edges, millions": edges / MILLION,
      "file, MB": Math.round(size),
      "time, s": short(seconds),
      "ratio to layered": short(seconds / find("layered", edges)?.seconds),
      "time per edge, against a million": short(seconds / (edges / MILLION) / find(format, MILLION).seconds),
      "peak, MB": Math.round(megabytes),
    })),
  );
}
