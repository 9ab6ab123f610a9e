// Instances in from files and out to them.
import { createReadStream, readFileSync, statSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { InputError, quote } from "../support/errors.js";
import * as formats from "../formats/index.js";
import { MOST_FILE_BYTES } from "../formats/read/decode.js";
import type { PartialInstance } from "../graph/instance.js";
import { writeLp } from "../solver/index.js";
import type { Arguments, Flag } from "./arguments.js";
import { warn } from "./terminal.js";

export const READ_FLAGS: Record<string, Flag> = {
  source: { value: "S", help: "the source vertex, in place of the file's" },
  target: { value: "T", help: "the target vertex, in place of the file's" },
  k: { value: "K", short: "k", help: "the most colours that the path may use" },
  directed: { help: "edges run one way" },
  undirected: { help: "edges run both ways (the default for tables)" },
  columns: { value: "LIST", help: "which column is which: from=A,to=B,cost=C,colour=D, by name or position" },
  "colour-separator": { value: "TEXT", help: 'splits a colour such as "a;b" into several; a blank is then no colour' },
  header: { help: "a table's first row names its columns" },
  "no-header": { help: "a table's first row is an edge" },
  sheet: { value: "NAME", help: "a spreadsheet's sheet (default: the first that holds edges)" },
  format: { value: "F", help: `${formats.READ_FORMATS.join(", ")} (default: detected)` },
  decimal: { value: "MARK", help: 'a table\'s decimal mark, "." or ","' },
  encoding: { value: "NAME", help: "the encoding of a file that is not Unicode" },
};

const WRITTEN = Object.entries(formats.FORMAT_TABLE).filter(([, { write, writtenBy }]) => write ?? writtenBy);
const FORMATS = WRITTEN.map(([name]) => name);

export const WRITE_FLAGS: Record<string, Flag> = {
  to: { value: "F", help: `${FORMATS.join(", ")} (default: by extension, else json)` },
  output: { value: "FILE", short: "o", help: "where to write (default: standard output)" },
  force: { help: "replace the output file if it exists" },
};

/** The value of a pair of opposite switches, or undefined if neither is given. */
function either(args: Arguments, yes: string, no: string): boolean | undefined {
  if (args.has(yes) && args.has(no)) throw new InputError(`Give --${yes} or --${no}, not both.`);
  return args.has(yes) || (args.has(no) ? false : undefined);
}

/** A pipe does not tell its size, so it is refused as soon as it has given too much. */
async function readStream(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of stream) {
    size += piece.length;
    if (size > MOST_FILE_BYTES) throw new InputError(`The input is over the limit of ${MOST_FILE_BYTES / 1e6} MB.`);
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

async function readBytes(file: string): Promise<Buffer> {
  if (file === "-") return readStream(process.stdin);
  const stats = statSync(file);
  if (stats.isDirectory()) throw new InputError("This is a folder, not a file.");
  formats.checkFileSize(stats.size);
  return stats.isFile() ? readFileSync(file) : readStream(createReadStream(file));
}

/** Reads a file, or standard input for "-", and passes the reader's notes on. */
export async function loadInstance(file: string, args: Arguments): Promise<formats.LoadedInstance> {
  const options: formats.ReadOptions = {
    source: args.text("source"),
    target: args.text("target"),
    k: args.number("k"),
    directed: either(args, "directed", "undirected"),
    header: either(args, "header", "no-header"),
    colourSeparator: args.text("colour-separator"),
    sheet: args.text("sheet"),
    columns: formats.parseColumns(args.text("columns")),
    format: args.text("format") as formats.ReadFormat,
    decimal: args.text("decimal") as "." | ",",
    encoding: args.text("encoding"),
  };
  try {
    const instance = formats.readInstance(await readBytes(file), options);
    for (const note of instance.notes) warn(`Note: ${note}`);
    return instance;
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${file === "-" ? "standard input" : file}: ${error.message}`)
      : error;
  }
}

export function formatFor(args: Arguments, file: string | undefined): string {
  const extension = extname(file ?? "")
    .slice(1)
    .toLowerCase();
  const [usual = extension] = WRITTEN.find(([, { extensions }]) => extensions.includes(extension)) ?? [];
  const format = args.text("to") ?? (usual || "json");
  if (FORMATS.includes(format)) return format;
  throw new InputError(`There is no format ${quote(format)}. Give --to with one of ${FORMATS.join(", ")}.`);
}

async function textOf(instance: PartialInstance, format: string, args: Arguments): Promise<string> {
  if (format === "lp") return writeLp(instance, { inequalities: args.list("inequalities") });
  if (format === "svg") return `${(await import("../figures/index.js")).drawGraph(instance).svg}\n`;
  const text = formats.writeInstance(instance, format as formats.WriteFormat);
  for (const loss of formats.lostInWriting(instance, format as formats.WriteFormat)) warn(`Note: ${loss}`);
  return text;
}

export async function saveInstance(
  instance: PartialInstance,
  format: string,
  file: string | undefined,
  args: Arguments,
): Promise<void> {
  const text = await textOf(instance, format, args);
  if (file === undefined || file === "-") process.stdout.write(text);
  else writeFileSync(file, text, { flag: args.has("force") ? "w" : "wx" });
}
