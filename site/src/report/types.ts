import type { FigureFiles } from "kcsp/figures";

export interface ReportFigure {
  svg: string;
  /** Its heading among several. */
  title?: string;
  /** In place of those that the SVG carries: for a graph too large to travel inside it. */
  files?: FigureFiles;
}

export interface Report {
  /** Of the files, without an extension. */
  name: string;
  figures: ReportFigure[];
  /** What the figures show. Default: the start of the first one's description. */
  description?: string;
  /** Where they come from, and their licence. Default: the reader's own work. */
  credit?: string;
}
