// Turns a cell's TypeScript into the body of an async function, in which top-level declarations and imports
// become assignments to a scope that all cells share. Types are stripped, not checked.
import { parse, type AnyNode, type ImportDeclaration, type Pattern } from "acorn";
import { full } from "acorn-walk";
import { transform } from "sucrase";

export interface Compiled {
  /** Expects the shared scope in a `with` around it, and `$import` to bind the names of a module. */
  code: string;
  declares: Set<string>;
  /** Every variable that it mentions, and those that it may change. Both err on the side of too many. */
  uses: Set<string>;
  changes: Set<string>;
}

const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/;

function namesIn(pattern: Pattern | null): string[] {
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

/** The variables that an assignment to this target changes: `a` for `a.b[0]`. */
function rootsOf(node: AnyNode): string[] {
  return node.type === "MemberExpression" ? rootsOf(node.object) : namesIn(node as Pattern);
}

function changedBy(node: AnyNode): string[] {
  if (node.type === "AssignmentExpression") return rootsOf(node.left);
  if (node.type === "UpdateExpression") return rootsOf(node.argument);
  const callee = node.type === "CallExpression" && node.callee.type === "MemberExpression" ? node.callee : undefined;
  return callee?.property.type === "Identifier" && MUTATORS.test(callee.property.name) ? rootsOf(callee.object) : [];
}

function importCode({ source, specifiers }: ImportDeclaration): string {
  const bindings = specifiers.map((specifier) => {
    const { type, local } = specifier;
    const named =
      type === "ImportSpecifier" &&
      (specifier.imported.type === "Identifier" ? specifier.imported.name : specifier.imported.value);
    return [local.name, named || (type === "ImportDefaultSpecifier" ? "default" : "*")];
  });
  return `await $import(${JSON.stringify(source.value)}, ${JSON.stringify(bindings)});`;
}

export function compile(source: string): Compiled {
  const { code: js } = transform(source, {
    transforms: ["typescript"],
    keepUnusedImports: true,
    disableESTransforms: true,
  });
  const program = parse(js, { ecmaVersion: "latest", sourceType: "module" });
  const [declares, uses, changes] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const text = (node: AnyNode): string => js.slice(node.start, node.end);
  const hoisted: string[] = [];

  const statements = program.body.map((statement, i) => {
    const node = (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
    switch (node.type) {
      case "ImportDeclaration":
        for (const { local } of node.specifiers) declares.add(local.name);
        hoisted.push(importCode(node));
        return "";
      case "FunctionDeclaration":
        declares.add(node.id.name);
        hoisted.push(`${node.id.name} = ${text(node)};`);
        return "";
      case "ClassDeclaration":
        declares.add(node.id.name);
        return `${node.id.name} = ${text(node)};`;
      case "VariableDeclaration":
        for (const { id } of node.declarations) for (const name of namesIn(id)) declares.add(name);
        return node.declarations
          .map((declarator) => `(${text(declarator)}${declarator.init ? "" : " = undefined"});`)
          .join("");
      case "ExportNamedDeclaration":
        return "";
      default:
        return node.type === "ExpressionStatement" && i === program.body.length - 1
          ? `return [(${text(node.expression)})];`
          : `${text(node)};`;
    }
  });
  full(program, (node) => {
    if (node.type === "Identifier") uses.add(node.name);
    for (const name of changedBy(node)) changes.add(name);
  });
  return { code: [...hoisted, ...statements].join("\n"), declares, uses, changes };
}
