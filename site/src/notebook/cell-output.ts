// A running cell's console and displays. A loop that prints without end must not flood the page.
import { format } from "node-inspect-extracted";
import { appendOutput, type Output } from "kcsp/ipynb";

const MOST_CHARACTERS = 2_000_000;
const MOST_BLOCKS = 200;
/** This many outputs are sent one by one; after that they go in batches. */
const PROMPT_OUTPUTS = 200;
const MS_BETWEEN_BATCHES = 100;

export class CellOutput {
  private readonly held: Output[] = [];
  private characters = 0;
  private count = 0;
  private blocks = 0;
  private lastKind = "";
  private lastSent = 0;
  private full = false;

  constructor(private readonly send: (output: Output) => void) {}

  print(name: "stdout" | "stderr", values: unknown[]): void {
    if (this.full) return;
    const text = `${format(...values)}\n`;
    this.add(
      { output_type: "stream", name, text: text.slice(0, MOST_CHARACTERS) },
      name,
      Math.min(text.length, MOST_CHARACTERS),
    );
  }

  display(mime: string, content: string): void {
    this.add(
      { output_type: "display_data", data: { [mime]: content }, metadata: {} },
      `display ${this.count}`,
      content.length,
    );
  }

  /** Shown even when the cell has printed too much. */
  fail(text: string): void {
    this.held.push({ output_type: "stream", name: "stderr", text: `${text}\n` });
    this.flush();
  }

  flush(): void {
    this.held.splice(0).forEach(this.send);
    this.lastSent = performance.now();
  }

  private add(output: Output, kind: string, size: number): void {
    if (this.full) return;
    this.characters += size + 20;
    this.blocks += Number(kind !== this.lastKind);
    this.lastKind = kind;
    this.full = this.characters > MOST_CHARACTERS + 20 || this.blocks > MOST_BLOCKS;
    if (this.full) return this.fail("This cell has produced too much output, so the rest is not shown.");
    appendOutput(this.held, output);
    if (++this.count <= PROMPT_OUTPUTS || performance.now() - this.lastSent > MS_BETWEEN_BATCHES) this.flush();
  }
}
