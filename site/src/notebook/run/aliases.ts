// Which of the notebook's shared variables an expression may be, or be a part of. It errs towards too many.
import type { AnyNode } from "acorn";
import { ancestor } from "acorn-walk";
import { namesDeclaredBy, namesIn } from "./syntax.ts";

/** Stands for whatever a function was passed. */
export const ARGUMENT = "(argument)";

/** The nodes around an expression, outermost first. */
export type Around = readonly AnyNode[];

/** Where a local variable gets its value: from an expression, from its function's caller, or from nowhere. */
type Origin = { value: AnyNode | null | undefined; around: Around } | typeof ARGUMENT;

function originIn(scope: AnyNode, name: string, around: Around): Origin | undefined {
  if ("params" in scope) return scope.params.flatMap(namesIn).includes(name) ? ARGUMENT : undefined;
  if (scope.type === "ForOfStatement" || scope.type === "ForInStatement")
    return namesDeclaredBy(scope.left).includes(name) ? { value: scope.right, around } : undefined;
  const statements = scope.type === "BlockStatement" ? scope.body : scope.type === "ForStatement" ? [scope.init] : [];
  const declaration = statements.find((statement) => namesDeclaredBy(statement).includes(name));
  if (!declaration) return undefined;
  if (declaration.type !== "VariableDeclaration") return { value: undefined, around };
  // A `let` may be given anything later on.
  if (declaration.kind !== "const") return ARGUMENT;
  return { value: declaration.declarations.find(({ id }) => namesIn(id).includes(name))?.init, around };
}

/** Undefined for a shared variable. */
export function originOf(name: string, around: Around): Origin | undefined {
  for (let depth = around.length; depth > 0; depth--) {
    const origin = originIn(around[depth - 1], name, around.slice(0, depth));
    if (origin) return origin;
  }
  return undefined;
}

/** The shared variables that are named anywhere in a node. */
export function mentionsIn(node: AnyNode, around: Around = []): string[] {
  const names: string[] = [];
  const note = (found: AnyNode, _: unknown, inner: AnyNode[]): void => {
    if (found.type === "Identifier" && !originOf(found.name, [...around, ...inner])) names.push(found.name);
  };
  ancestor(node, { Identifier: note, Pattern: note });
  return names;
}

const MOST_LINKS = 12;

/** `library` holds the imported names. What a library function returns is taken to be new. */
export function aliasesOf(node: AnyNode | null | undefined, around: Around, library: Set<string>, links = 0): string[] {
  const within = (...parts: (AnyNode | null | undefined)[]): string[] =>
    parts.flatMap((part) => aliasesOf(part, around, library, links));
  if (!node) return [];
  switch (node.type) {
    case "BinaryExpression":
    case "UnaryExpression":
    case "TemplateLiteral":
      return [];
    case "Identifier": {
      const origin = originOf(node.name, around);
      if (!origin) return [node.name];
      if (origin === ARGUMENT || links > MOST_LINKS) return [ARGUMENT];
      return aliasesOf(origin.value, origin.around, library, links + 1);
    }
    case "MemberExpression":
      return within(node.object);
    case "ChainExpression":
      return within(node.expression);
    case "AwaitExpression":
    case "SpreadElement":
      return within(node.argument);
    case "ArrayExpression":
      return within(...node.elements);
    case "ObjectExpression":
      return within(...node.properties.map((each) => (each.type === "Property" ? each.value : each)));
    case "LogicalExpression":
      return within(node.left, node.right);
    case "ConditionalExpression":
      return within(node.consequent, node.alternate);
    case "CallExpression":
    case "NewExpression":
      if (node.callee.type === "Identifier" && library.has(node.callee.name)) return [];
      return within(node.callee, ...node.arguments);
    default:
      return mentionsIn(node, around);
  }
}
