// Reads one file in a process of its own, so that its peak memory can be measured. Prints JSON.
import { readFileSync } from "node:fs";
import { InputError, readInstance } from "kcsp";
import { peakMegabytes } from "./measure.js";

const before = process.cpuUsage();
const started = performance.now();
let [graph, refusal] = [];
try {
  ({ graph } = readInstance(readFileSync(process.argv[2])));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  refusal = error.message;
}
const seconds = (performance.now() - started) / 1000;
const { user, system } = process.cpuUsage(before);
const megabytes = peakMegabytes();
const total = graph?.cost.reduce((sum, cost) => sum + cost, 0);
console.log(JSON.stringify({ seconds, cpu: (user + system) / 1e6, megabytes, total, refusal }));
