import { InputError, quote } from "../../graph/errors.js";
import { checkK, findVertex } from "../../graph/instance.js";
import { readGrid, readLayered } from "./benchmarks.js";
import { decode } from "./decode.js";
import { readGraphml } from "./graphml.js";
import { readJson } from "./json.js";
import { checkColumns } from "./roles.js";
import { Scanner } from "./scanner.js";
import { readTable } from "./table.js";
import { READ_FORMATS, type LoadedInstance, type ReadFormat, type Reader, type ReadOptions } from "./types.js";

const READERS: Record<ReadFormat, Reader> = {
  layered: readLayered,
  grid: readGrid,
  csv: readTable,
  tsv: readTable,
  graphml: readGraphml,
  "node-link": readJson,
  json: readJson,
};

function detect(text: string): ReadFormat {
  const start = text.slice(0, 10_000).trimStart();
  if (/^(\{|\[\s*([{[\]]|$))/.test(start)) return "json";
  if (/^<[?!a-z]/i.test(start)) return "graphml";
  const scanner = new Scanner(start);
  scanner.next();
  if (scanner.isNumbers(6)) return "layered";
  if (scanner.isNumbers(4) && (!scanner.next() || scanner.count === 1)) return "grid";
  return /^[^\r\n]*\t/.test(start) ? "tsv" : "csv";
}

/**
 * Reads a graph, and its query if the file has one, from the text or bytes of a file in any supported format.
 * The options' source, target and k override the file's. Bad input throws an InputError that names the line.
 */
export function readInstance(input: string | Uint8Array | ArrayBuffer, options: ReadOptions = {}): LoadedInstance {
  if (options.format !== undefined && !READ_FORMATS.includes(options.format)) {
    throw new InputError(`There is no format ${quote(options.format)}. kcsp reads ${READ_FORMATS.join(", ")}.`);
  }
  if (![undefined, ".", ","].includes(options.decimal)) {
    throw new InputError(`decimal must be "." or ",", not ${quote(options.decimal)}.`);
  }
  const notes: string[] = [];
  const text = decode(input, options.encoding, notes);
  const format = options.format ?? detect(text);
  const found = READERS[format](text, { ...options, columns: checkColumns(options.columns) }, notes);
  const { graph } = found;
  const [source, target] = (["source", "target"] as const).map((role) => {
    const name = options[role] ?? found[role];
    return name === undefined ? undefined : graph.vertices.name(findVertex(graph, name, role));
  });
  const k = options.k ?? found.k;
  return { format, ...found, source, target, k: k === undefined ? k : checkK(k), notes };
}
