export { parseColumns } from "./read/columns.js";
export { checkFileSize } from "./read/decode.js";
export { nearTwins, type NearTwins } from "./read/doubts.js";
export type { ReadOptions } from "./options.js";
export { previewTable, type TablePreview } from "./preview.js";
export { readInstance, type LoadedInstance } from "./read.js";
export type { Columns } from "./read/types.js";
export {
  FORMAT_TABLE,
  READ_FORMATS,
  WRITE_FORMATS,
  type FormatFacts,
  type FormatName,
  type ReadFormat,
  type WriteFormat,
} from "./table.js";
export { lostInWriting, writeInstance } from "./write.js";
export type { WriteOptions } from "./write/types.js";
