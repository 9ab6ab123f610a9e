// Finds the cells and lines of an error. Every run is evaluated at line numbers that no other has, so a line number
// alone tells the cell. Chromium and Firefox give one for each frame; WebKit may give only the innermost.

export interface Place {
  id: string;
  line: number;
  /** The text of that line. */
  code: string;
}

const SCRIPT = "kcsp-cell";
const FRAME = new RegExp(`${SCRIPT}:(\\d+)`, "g");

const runs: { id: string; lines: string[]; offset: number }[] = [];

export const placeIn = (id: string, source: string, line: number): Place => ({
  id,
  line,
  code: source.split("\n")[line - 1] ?? "",
});

/** Gives a function that evaluates code whose lines are those of this cell. */
export function evaluatorFor(id: string, source: string): (code: string) => unknown {
  const last = runs.at(-1);
  const offset = last ? last.offset + last.lines.length : 0;
  runs.push({ id, lines: source.split("\n"), offset });
  return (code) => globalThis.eval(`${"\n".repeat(offset)}${code}\n//# sourceURL=${SCRIPT}`);
}

function placeOf(evaluatedLine: number): Place[] {
  const run = runs.findLast(({ offset }) => offset < evaluatedLine);
  const line = evaluatedLine - (run?.offset ?? 0);
  return run && line <= run.lines.length ? [{ id: run.id, line, code: run.lines[line - 1] }] : [];
}

const MOST_PLACES = 6;

/** Innermost first. `statement` is where the running cell had got to, for when the stack does not reach it. */
export function placesOf(error: unknown, statement?: Place): Place[] {
  const { stack = "", line, sourceURL } = (error instanceof Error ? error : {}) as Record<string, unknown>;
  const lines = [...String(stack).matchAll(FRAME)].map((match) => Number(match[1]));
  if (lines.length === 0 && typeof line === "number" && (!sourceURL || sourceURL === SCRIPT)) lines.push(line);
  const places = [...new Set(lines)].flatMap(placeOf).slice(0, MOST_PLACES);
  return statement && !places.some(({ id }) => id === statement.id) ? [...places, statement] : places;
}
