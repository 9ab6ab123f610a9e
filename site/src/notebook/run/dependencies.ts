// How the code cells of a notebook depend on those above them.
import { fingerprint } from "../work/fingerprint.ts";
import { ARGUMENT } from "./aliases.ts";
import { factsOf, type Facts } from "./facts.ts";

export interface Source {
  id: string;
  source: string;
}

export interface Linked extends Source {
  declares: Set<string>;
  /** The variables that it may change without declaring them. */
  changes: Set<string>;
  /** For each variable that it needs: the cell above that declares it, and then those that may change it. */
  needs: Map<string, Linked[]>;
  /** A fingerprint of its source, and of the sources of all that it depends on. Equal stamps mean equal outputs. */
  stamp: string;
}

interface Variable {
  facts: Facts;
  writers: Linked[];
  holds: Set<string>;
}

const MOST_REMEMBERED = 2000;
const remembered = new Map<string, { facts: Facts; print: string }>();

/** Every keystroke links the cells again, but only one of them needs parsing. */
function read(source: string, imported: Set<string>): { facts: Facts; print: string } {
  const key = `${[...imported]}\n${source}`;
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  const known = remembered.get(key) ?? { facts: factsOf(source, imported), print: fingerprint(source) };
  remembered.set(key, known);
  return known;
}

/** The names, and all that can be reached from them. */
function closure(names: Iterable<string>, next: (name: string) => Iterable<string> | undefined): Set<string> {
  const reached = new Set(names);
  for (const name of reached) for (const other of next(name) ?? []) reached.add(other);
  return reached;
}

/** `filesRevision` goes into the stamp of each cell that imports "fs". */
export function linkCells(cells: readonly Source[], filesRevision: string): Linked[] {
  const variables = new Map<string, Variable>();
  const imported = new Set<string>();

  return cells.map(({ id, source }) => {
    const { facts, print } = read(source, imported);
    const cell: Linked = { id, source, declares: facts.declares, changes: new Set(), needs: new Map(), stamp: "" };
    for (const name of facts.declares) {
      variables.set(name, { facts, writers: [], holds: new Set() });
      if (facts.imports.has(name)) imported.add(name);
      else imported.delete(name);
    }
    const variable = (name: string): Variable | undefined => (imported.has(name) ? undefined : variables.get(name));
    for (const [holder, held] of facts.holds) variable(holder)?.holds.add(held);

    // A function looks its variables up when it is called, so whoever may call it needs them too.
    const reached = closure(facts.uses, (name) => [
      ...(variable(name)?.facts.deferred.uses ?? []),
      ...(variable(name)?.holds ?? []),
    ]);
    const changed = [...reached].flatMap((name) => [...(variable(name)?.facts.deferred.changes ?? [])]);
    changed.push(...facts.changes);
    const changes = changed.includes(ARGUMENT) ? reached : closure(changed, (name) => variable(name)?.holds);

    for (const name of [...new Set([...reached, ...changes])].sort()) {
      const writers = variables.get(name)?.writers;
      if (!writers || facts.declares.has(name)) continue;
      cell.needs.set(name, [...writers]);
      if (changes.has(name) && !imported.has(name)) cell.changes.add(name);
    }
    for (const name of [...facts.declares, ...cell.changes]) variables.get(name)?.writers.push(cell);
    const stamps = new Set([...cell.needs.values()].flat().map(({ stamp }) => stamp));
    cell.stamp = fingerprint([id, print, facts.readsFiles ? filesRevision : "", ...stamps].join());
    return cell;
  });
}
