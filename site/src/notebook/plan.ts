// Which cells must run before a given one.
import { compile, type Compiled } from "./compile.ts";

export interface Source {
  id: string;
  source: string;
}

type Facts = Omit<Compiled, "code">;

/** A cell that does not parse still declares things: running it shows the error where it is. */
function factsOf(source: string): Facts {
  try {
    return compile(source);
  } catch {
    const declared = source.match(
      /(?<=^(?:const|let|var|class|(?:async )?function)\s+)[\p{L}\w$]+|(?<=^import\b[^;]*)[\p{L}\w$]+/gmu,
    );
    return { declares: new Set(declared), uses: new Set(), changes: new Set() };
  }
}

export class Planner {
  /** For each cell that ran well: its source then, and when. */
  private readonly runs = new Map<string, { source: string; time: number }>();
  /** The cell that last declared each variable. */
  private readonly owners = new Map<string, string>();
  private clock = 0;

  starting({ id }: Source, declares: Iterable<string>): void {
    this.runs.delete(id);
    for (const name of declares) this.owners.set(name, id);
  }

  succeeded({ id, source }: Source): void {
    this.runs.set(id, { source, time: ++this.clock });
  }

  /** The last cell, after those above it that it depends on and that have not run as they now stand. */
  plan(cells: Source[]): Source[] {
    const facts = cells.map(({ source }) => factsOf(source));
    const due = new Set([cells.length - 1]);
    const needs = new Map<number, number[]>();
    const pending = [...due];
    for (const index of pending) {
      const needed = [...facts[index].uses].flatMap((name) => {
        const declarer = facts.findLastIndex((other, i) => i <= index && other.declares.has(name));
        if (declarer < 0 || declarer === index) return [];
        if (this.owners.get(name) !== cells[declarer].id) due.add(declarer);
        return [...facts.keys()].filter(
          (i) => i === declarer || (i > declarer && i < index && facts[i].changes.has(name)),
        );
      });
      needs.set(index, needed);
      for (const other of needed) if (!pending.includes(other)) pending.push(other);
    }
    const timeOf = (index: number): number => this.runs.get(cells[index].id)?.time ?? 0;
    const order = pending.sort((a, b) => a - b);
    for (const index of order) {
      const edited = this.runs.get(cells[index].id)?.source !== cells[index].source;
      if (edited || needs.get(index)?.some((other) => due.has(other) || timeOf(other) > timeOf(index))) due.add(index);
    }
    return order.filter((index) => due.has(index)).map((index) => cells[index]);
  }
}
