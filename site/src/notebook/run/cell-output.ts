// A running cell's console and displays. A loop that prints without end must not flood the page.
import { format } from "node-inspect-extracted";
import { appendOutput, type Output } from "kcsp/ipynb";
import type { Bundle } from "kcsp/notebook";
import { isCorrect } from "../../lesson/verdict.ts";

const MOST_CHARACTERS = 2_000_000;
const MOST_BLOCKS = 200;
/** This many outputs are sent one by one; after that they go in batches. */
const PROMPT_OUTPUTS = 200;
const MS_BETWEEN_BATCHES = 100;
const TOO_MUCH = "This cell has produced too much output, so the rest is not shown.\n";

export class CellOutput {
  /** How often it has said that an answer is right. */
  correctVerdicts = 0;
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
    if (isCorrect(text)) this.correctVerdicts++;
    this.add(
      { output_type: "stream", name, text: text.slice(0, MOST_CHARACTERS) },
      name,
      Math.min(text.length, MOST_CHARACTERS),
    );
  }

  /** `isLastValue` marks the value of the cell's last line. */
  display(data: Bundle, isLastValue = false): void {
    if (isCorrect(String(data["text/plain"]))) this.correctVerdicts++;
    const rich = { data, metadata: {} };
    const output: Output = isLastValue
      ? { ...rich, output_type: "execute_result", execution_count: null }
      : { ...rich, output_type: "display_data" };
    // A picture comes in several forms, of which the page shows one.
    const sizes = Object.values(data).map((form) => JSON.stringify(form ?? "").length);
    this.add(output, `display ${this.count}`, Math.max(0, ...sizes));
  }

  /** Shown even when the cell has printed too much. */
  insist(output: Output): void {
    this.held.push(output);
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
    if (this.full) return this.insist({ output_type: "stream", name: "stderr", text: TOO_MUCH });
    appendOutput(this.held, output);
    if (++this.count <= PROMPT_OUTPUTS || performance.now() - this.lastSent > MS_BETWEEN_BATCHES) this.flush();
  }
}
