// What the bibliography records about a work.

/** An article, book, thesis or web page. A person is "Family, Given"; a name with no comma is an organisation. */
export interface Publication {
  /** As BibTeX names it. */
  type: "article" | "book" | "incollection" | "inproceedings" | "mastersthesis" | "misc";
  /** Empty for a book that has editors alone. */
  authors: string[];
  /** Of the book itself, or of the book that holds a chapter or paper. */
  editors?: string[];
  year: number;
  title: string;
  /** The journal, book, proceedings or site in which it appears. */
  venue?: string;
  /** For a thesis, the university. */
  publisher?: string;
  edition?: number;
  volume?: string;
  issue?: string;
  pages?: string;
  /** Of a work that is revised in place, such as this tutorial. */
  version?: string;
  note?: string;
  /** Without the https://doi.org/ in front. */
  doi?: string;
  /** Where to read a work that has no DOI here. */
  url?: string;
}
