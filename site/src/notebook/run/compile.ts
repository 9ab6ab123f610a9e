// Turns a cell into code whose top-level declarations are assignments to a scope that all cells share.
// Each piece keeps the line numbers of the cell, so that a stack trace points into it.
import type { AnyNode, ImportDeclaration } from "acorn";
import { namesDeclaredBy, namesIn, parseCell, withoutExport } from "./syntax.ts";

export interface Import {
  module: string;
  line: number;
  /** `exported` is "*" for the whole module. */
  bindings: { local: string; exported: string }[];
}

export interface Compiled {
  imports: Import[];
  /**
   * Bodies of async functions, to be run in order: one for each declared function, and then the rest, which returns
   * the last value in a list. They call `$at(line)` before each statement and `$set(names)` after each declaration.
   */
  pieces: string[];
  declares: string[];
}

const lineOf = (node: AnyNode): number => node.loc?.start.line ?? 1;

function importOf(node: ImportDeclaration): Import {
  const bindings = node.specifiers.map((specifier) => {
    const local = specifier.local.name;
    if (specifier.type !== "ImportSpecifier")
      return { local, exported: specifier.type === "ImportDefaultSpecifier" ? "default" : "*" };
    const { imported } = specifier;
    return { local, exported: imported.type === "Identifier" ? imported.name : String(imported.value) };
  });
  return { module: String(node.source.value), line: lineOf(node), bindings };
}

/** Adds code to a piece, on the line where its node began. */
function extended(piece: string, node: AnyNode, code: string): string {
  const missingLines = lineOf(node) - piece.split("\n").length;
  return `${piece}${"\n".repeat(Math.max(missingLines, 0))}$at(${lineOf(node)});${code}`;
}

export function compile(source: string): Compiled {
  const { js, program } = parseCell(source);
  const text = (node: AnyNode): string => js.slice(node.start, node.end);
  const setting = (names: string[], code: string): string => `(${code});$set(${JSON.stringify(names)});`;
  const imports: Import[] = [];
  const functions: string[] = [];
  let body = "";

  for (const statement of program.body) {
    const node = withoutExport(statement);
    if (node.type === "ImportDeclaration") imports.push(importOf(node));
    else if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") {
      const names = namesDeclaredBy(node);
      const code = setting(names, `${names[0]} = ${text(node)}`);
      if (node.type === "FunctionDeclaration") functions.push(extended("", node, code));
      else body = extended(body, node, code);
    } else if (node.type === "VariableDeclaration") {
      for (const declarator of node.declarations) {
        const assignment = declarator.init ? text(declarator) : `${text(declarator)} = undefined`;
        body = extended(body, declarator, setting(namesIn(declarator.id), assignment));
      }
    } else if (node.type === "ExpressionStatement" && statement === program.body.at(-1))
      body = extended(body, node.expression, `return [(${text(node.expression)})];`);
    else if (node.type !== "ExportNamedDeclaration") body = extended(body, node, `${text(node)};`);
  }
  return { imports, pieces: [...functions, body], declares: program.body.flatMap(namesDeclaredBy) };
}
