import { existsSync, readFileSync } from "node:fs";
import { dataPath } from "../support/data.js";

const KNOWN = JSON.parse(readFileSync(new URL("known-optima.json", import.meta.url), "utf8"));

/** The queries of one set with their optima; none unless all its files are on this machine. */
export function knownOptima(set) {
  const { folder, optima } = KNOWN[set];
  const queries = Object.entries(optima).flatMap(([file, known]) =>
    typeof known === "number" ? [{ file, optimum: known }] : known.map(([k, optimum]) => ({ file, k, optimum })),
  );
  return queries.every(({ file }) => existsSync(dataPath(folder, file))) ? queries : [];
}
