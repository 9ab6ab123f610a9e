import { SCENE_OPTIONS } from "../drawing/types.js";
import type { PartialInstance } from "../graph/instance.js";
import { InputError, quote } from "../support/errors.js";
import { warnOfUnknownOptions } from "../support/options.js";
import { FORMAT_TABLE, WRITE_FORMATS, type WriteFormat } from "./table.js";
import type { WriteOptions } from "./write/types.js";

/**
 * The text of a file that holds the instance. For an LP file, see `writeLp`.
 * @example writeInstance(fiveVertexExample(), "csv")
 */
export function writeInstance(
  instance: PartialInstance,
  format: WriteFormat = "json",
  options: WriteOptions = {},
): string {
  const write = FORMAT_TABLE[format]?.write;
  if (!write) throw new InputError(`There is no format ${quote(format)}. kcsp writes ${WRITE_FORMATS.join(", ")}.`);
  warnOfUnknownOptions("writeInstance", options, [...SCENE_OPTIONS, "method"]);
  return write(instance, options);
}

/** What a reader would not get back from a file of this format, in sentences. */
export function lostInWriting(instance: PartialInstance, format: WriteFormat): string[] {
  return (FORMAT_TABLE[format]?.loses?.(instance) ?? []).filter((sentence) => sentence !== false);
}
