import type { SceneOptions } from "../../drawing/types.js";
import type { PartialInstance } from "../../graph/instance.js";

/** What `writeInstance` may add to a file. TikZ takes the options of a picture, and DOT draws the `path` in bold. */
export interface WriteOptions extends SceneOptions {
  /** The method that the TypeScript snippet calls. */
  method?: string;
}

/** Gives the text of a file in one format. */
export type Writer = (instance: PartialInstance, options: WriteOptions) => string;
