// Which format a text is in.
import { EDGELIST_LINE } from "./edgelist.js";
import { refuseForeignText } from "./foreign.js";
import { Scanner } from "./scanner.js";

const COMMENTS = /^(?:\s|(?:#|\/\/)[^\r\n]*[\r\n]|\/\*[^]*?\*\/)*/;
const DOT = /^(strict\s+)?(di)?graph(\s*"[^"]*"|\s+[^\s{",;]+)?\s*(\{|\/[/*])/i;
const GML = /^(\w+[ \t]+("[^"]*"|\S+)\s+){0,10}graph\s*\[/;

export function detect(
  text: string,
): "json" | "graphml" | "dot" | "gml" | "edgelist" | "layered" | "grid" | "tsv" | "csv" {
  const start = text.trimStart().slice(0, 10_000);
  refuseForeignText(start);
  if (/^(\{|\[\s*([{[\]]|$))/.test(start)) return "json";
  if (/^<[?!a-z]/i.test(start)) return "graphml";
  const code = start.replace(COMMENTS, "");
  if (code.startsWith("{")) return "json"; // Whose reader says that the comment is at fault.
  if (DOT.test(code)) return "dot";
  if (GML.test(code)) return "gml";
  if (EDGELIST_LINE.test(code.split(/[\r\n]/, 1)[0])) return "edgelist";
  const scanner = new Scanner(start);
  scanner.next();
  // In the benchmark formats the second line is shorter than the first. In a list of edges it is not.
  if (scanner.isNumbers(6)) {
    if (!scanner.next() || scanner.count !== 6) return "layered";
  } else if (scanner.isNumbers(4) && (!scanner.next() || scanner.count === 1)) return "grid";
  return /^[^\r\n]*\t/.test(start) ? "tsv" : "csv";
}
