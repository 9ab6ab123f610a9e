import { checkK, findVertex, type PartialInstance } from "../graph/instance.js";
import { InputError } from "../support/errors.js";
import { checkReadOptions, type ReadOptions } from "./options.js";
import { contentOf, decode, type FileContent } from "./read/decode.js";
import { detect } from "./read/detect.js";
import { doubtsAbout } from "./read/doubts.js";
import type { ByteReader, Reader } from "./read/types.js";
import { isZip } from "./read/zip.js";
import { FORMAT_TABLE, type ReadFormat } from "./table.js";

/** What `readInstance` gives: a graph, and as much of the question as is known. */
export interface LoadedInstance extends PartialInstance {
  format: ReadFormat;
  /** What was assumed on the user's behalf, in sentences. Show them. */
  notes: string[];
}

function readContent(
  content: string | Uint8Array,
  options: ReadOptions,
  notes: string[],
): Omit<LoadedInstance, "notes"> {
  if (isZip(content)) return { format: "xlsx", ...(FORMAT_TABLE.xlsx.read as ByteReader)(content, options, notes) };
  const text = decode(content, options.encoding, notes);
  if (options.format === "xlsx") throw new InputError("The file is text, not an .xlsx spreadsheet.");
  let format = options.format ?? detect(text);
  // One edge of four numbers looks like the first line of a grid file.
  if (
    !options.format &&
    format === "grid" &&
    !/[\r\n]/.test(text.trim()) &&
    (options.columns?.from || options.header === false)
  )
    format = "csv";
  return { format, ...(FORMAT_TABLE[format].read as Reader)(text, options, notes) };
}

/**
 * Reads a graph, and its query if the file has one, from the text or bytes of a file in any supported format.
 * The options' source, target and k override the file's. Bad input throws an InputError that names the line.
 * @example readInstance("from,to,cost,colour\ns,t,3,red", { source: "s", target: "t", k: 1 })
 * @example readInstance("from,to,cost,colour\ns,t,3,duct 1;duct 2", { colourSeparator: ";" })
 */
export function readInstance(input: FileContent, options: ReadOptions = {}): LoadedInstance {
  const checked = checkReadOptions("readInstance", options);
  const notes: string[] = [];
  const found = readContent(contentOf(input), checked, notes);
  const { graph, format } = found;
  // The benchmark formats have only numbers for names.
  if (format !== "layered" && format !== "grid") notes.push(...doubtsAbout(graph));
  const [source, target] = (["source", "target"] as const).map((role) => {
    const name = options[role] ?? found[role];
    return name === undefined ? undefined : graph.vertices.name(findVertex(graph, name, role));
  });
  const k = options.k ?? found.k;
  return { ...found, source, target, k: k === undefined ? k : checkK(k), notes };
}
