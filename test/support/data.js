import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { readInstance } from "kcsp";
import { orSkip } from "./programs.js";

const root = resolve(import.meta.dirname, "../..", process.env.KCSP_DATA ?? "../shared/data");

/**
 * Whether the published instances are on this machine. Use with `describe.skipIf(!hasData)`. In CI their absence is
 * an error, unless KCSP_DATA=none says that they are not expected.
 */
export const hasData =
  process.env.KCSP_DATA !== "none" &&
  orSkip(existsSync(resolve(root, "layered/expected.csv")), `the published instances (set KCSP_DATA, now ${root})`);

export const dataPath = (...parts) => resolve(root, ...parts);

/** The rows of a set's expected.csv, with numbers parsed; none when the data is absent. */
export function expected(set) {
  if (!existsSync(dataPath(set, "expected.csv"))) return [];
  const text = readFileSync(dataPath(set, "expected.csv"), "utf8");
  const [header, ...rows] = text.trim().split(/\r?\n/);
  const value = (cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell));
  const names = header.split(",");
  return rows.map((row) => Object.fromEntries(row.split(",").map((cell, i) => [names[i], value(cell)])));
}

/** An independent solver that lies beside the data; undefined if it is not there. */
export const yardstickNamed = async (name) =>
  existsSync(dataPath("..", name)) ? import(pathToFileURL(dataPath("..", name))) : undefined;

export const published = (set, file) => readInstance(readFileSync(dataPath(set, file)));
