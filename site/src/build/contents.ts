// The files that the site publishes, and where. The build runs in site/.
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

export interface Source {
  /** The file's name without its extension. */
  name: string;
  /** From the project's root. */
  file: string;
  slug: string;
}

export const read = (file: string): string => readFileSync(resolve("..", file), "utf8");

export const VERSION: string = JSON.parse(read("package.json")).version;
export const YEAR = Number(/^date-released: "?(\d{4})/m.exec(read("CITATION.cff"))?.[1]);

/** The number in a notebook's name gives its order, and is left out of its address. */
export const LESSONS: Source[] = readdirSync(resolve("../notebooks"))
  .filter((file) => /^\d\d-.*\.ipynb$/.test(file))
  .sort()
  .map((file) => file.replace(".ipynb", ""))
  .map((name) => ({ name, file: `notebooks/${name}.ipynb`, slug: `lessons/${name.slice(3)}` }));

export const REFERENCE: Source[] = [
  "interface",
  "command-line",
  "formats",
  "methods",
  "benchmarks",
  "notebooks",
  "site",
].map((name) => ({
  name,
  file: `docs/${name}.md`,
  slug: `reference/${name}`,
}));
