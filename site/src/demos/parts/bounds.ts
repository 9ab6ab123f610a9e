// For the demos that set the linear relaxation beside the integer optimum.
import { drawGraph, tableOf } from "kcsp/figures";
import { EXAMPLES, type Instance, type ModelSolution } from "kcsp/solver";
import { figureHtml, tableHtml } from "../../shared/figure.ts";
import type { Control } from "../types.ts";

export function exampleControl(names: string[]): Control {
  const options = Object.fromEntries(names.map((name) => [name, EXAMPLES[name].title]));
  return { kind: "select", name: "example", label: "Graph", options, value: names[0] };
}

const rounded = (value: number | null): number => Math.round(10 * (value ?? Infinity)) / 10;

export function relaxationHtml(instance: Instance, { flow, shares }: ModelSolution): string {
  const paid = Object.fromEntries(shares.map(({ colour, value }) => [`y(${colour})`, Math.round(100 * value) / 100]));
  return figureHtml(drawGraph(instance, { flow, room: 20 }).svg) + tableHtml(tableOf([paid]));
}

export function verdict({ objective }: ModelSolution, optimum: number | null): string {
  const gap = rounded(optimum) - rounded(objective);
  return `The LP bound is ${rounded(objective)} and the optimum is ${optimum}: ${gap > 0 ? `a gap of ${rounded(gap)}` : "no gap"}.`;
}
