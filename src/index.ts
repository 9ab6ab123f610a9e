export * from "./solver.js";
export { readInstance } from "./formats/read/index.js";
export {
  READ_FORMATS,
  type Columns,
  type LoadedInstance,
  type ReadFormat,
  type ReadOptions,
} from "./formats/read/types.js";
export {
  lostInWriting,
  WRITE_FORMATS,
  writeInstance,
  type WriteFormat,
  type WriteOptions,
} from "./formats/write/index.js";
