import type { Name } from "../graph/names.js";
import { InputError, quote } from "../support/errors.js";
import { warnOfUnknownOptions } from "../support/options.js";
import { checkColumns } from "./read/roles.js";
import type { ReaderOptions } from "./read/types.js";
import { READ_FORMATS, type ReadFormat } from "./table.js";

/** What `readInstance` takes besides the file. */
export interface ReadOptions extends ReaderOptions {
  /** Default: detected from the content. */
  format?: ReadFormat;
  source?: Name;
  target?: Name;
  k?: number;
  /** The encoding of bytes that are not Unicode, such as "windows-1250". Default: Windows-1252. */
  encoding?: string;
}

const KNOWN: (keyof ReadOptions)[] = [
  "format",
  "source",
  "target",
  "k",
  "encoding",
  "directed",
  "columns",
  "decimal",
  "colourSeparator",
  "header",
  "sheet",
];

export function checkReadOptions(caller: string, options: ReadOptions): ReadOptions {
  warnOfUnknownOptions(caller, options, KNOWN);
  const { format, decimal, colourSeparator, header } = options;
  if (format !== undefined && !READ_FORMATS.includes(format))
    throw new InputError(`There is no format ${quote(format)}. kcsp reads ${READ_FORMATS.join(", ")}.`);
  if (![undefined, ".", ","].includes(decimal))
    throw new InputError(`decimal must be "." or ",", not ${quote(decimal)}.`);
  if (colourSeparator !== undefined && (typeof colourSeparator !== "string" || colourSeparator === ""))
    throw new InputError(`The colour separator must be some text, such as ";", not ${quote(colourSeparator)}.`);
  if (![undefined, true, false].includes(header))
    throw new InputError(`header must be true or false, not ${quote(header)}.`);
  return { ...options, directed: options.directed ?? undefined, columns: checkColumns(options.columns) };
}
