// Reading a cell's syntax. Types are stripped, not checked, and every line stays where it was.
import { parse, type AnyNode, type Pattern, type Program } from "acorn";
import { transform } from "sucrase";

export function parseCell(source: string): { js: string; program: Program } {
  const { code: js } = transform(source, {
    transforms: ["typescript"],
    keepUnusedImports: true,
    disableESTransforms: true,
  });
  return { js, program: parse(js, { ecmaVersion: "latest", sourceType: "module", locations: true }) };
}

export function namesIn(pattern: Pattern | null | undefined): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((property) =>
        namesIn(property.type === "RestElement" ? property : property.value),
      );
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "RestElement":
      return namesIn(pattern.argument);
    case "AssignmentPattern":
      return namesIn(pattern.left);
    default:
      return [];
  }
}

export const withoutExport = (statement: AnyNode): AnyNode =>
  (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;

export function namesDeclaredBy(statement: AnyNode | null | undefined): string[] {
  switch (statement?.type) {
    case "ImportDeclaration":
      return statement.specifiers.map(({ local }) => local.name);
    case "FunctionDeclaration":
    case "ClassDeclaration":
      return namesIn(statement.id);
    case "VariableDeclaration":
      return statement.declarations.flatMap(({ id }) => namesIn(id));
    case "ExportNamedDeclaration":
      return namesDeclaredBy(statement.declaration);
    default:
      return [];
  }
}
