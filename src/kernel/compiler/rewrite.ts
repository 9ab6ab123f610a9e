// Changes to a cell's code as it is compiled. The calls that they add are to `Runtime`, in cells/runtime.ts.
import type TS from "typescript";
import { RUNTIME } from "../threads.js";
import { CELL_FILE, EARLIER_FILE, ts } from "./tslab.js";

const { factory } = ts;
const CHAINING = ["then", "catch", "finally"];

const member = (object: string, name: string): TS.Expression =>
  factory.createPropertyAccessExpression(factory.createIdentifier(object), name);
const call = (name: string, ...parts: TS.Expression[]): TS.Expression =>
  factory.createCallExpression(member(RUNTIME, name), undefined, parts);

/** Counts from 0 at the cell's first line, which follows tslab's. */
const lineOf = (node: TS.Node): TS.Expression =>
  factory.createNumericLiteral(node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line - 1);

const isInCell = (node: TS.Node): boolean => node.getSourceFile().fileName.endsWith(CELL_FILE);
const isTopLevel = (node: TS.Node): boolean => isInCell(node) && !ts.findAncestor(node, ts.isFunctionLike);

/** Makes whatever waits on a promise wait for ever once the cell is interrupted. */
function guarded(node: TS.Node, original: TS.Node): TS.Node {
  if (ts.isAwaitExpression(node)) {
    const line = isTopLevel(original) ? [lineOf(original)] : [];
    return factory.updateAwaitExpression(node, call("guard", node.expression, ...line));
  }
  if (ts.isForOfStatement(node) && node.awaitModifier) {
    const items = call("guardEach", node.expression);
    return factory.updateForOfStatement(node, node.awaitModifier, node.initializer, items, node.statement);
  }
  if (ts.isPropertyAccessExpression(node) && CHAINING.includes(node.name.text)) {
    const isCalled = ts.isCallExpression(original.parent) && original.parent.expression === original;
    if (isCalled && !ts.isOptionalChain(node) && node.expression.kind !== ts.SyntaxKind.SuperKeyword)
      return factory.updatePropertyAccessExpression(node, call("guardIfPromise", node.expression), node.name);
  }
  return node;
}

/**
 * tslab turns a name that an earlier cell declared into `exports.name`. It misses the `k` of `{ k }`, and wrongly
 * takes the `cost` of `const { cost: best } = earlier`.
 */
function withEarlierNames(node: TS.Node, original: TS.Node, checker: TS.TypeChecker): TS.Node {
  if (ts.isShorthandPropertyAssignment(node)) {
    const declarations = checker.getShorthandAssignmentValueSymbol(original)?.declarations;
    if (!declarations?.some((found) => found.getSourceFile().fileName.endsWith(EARLIER_FILE))) return node;
    const [variable, fallback] = [member("exports", node.name.text), node.objectAssignmentInitializer];
    const value = fallback ? factory.createAssignment(variable, fallback) : variable;
    return factory.createPropertyAssignment(node.name.text, value);
  }
  if (ts.isBindingElement(node) && node.propertyName && ts.isIdentifier(node.propertyName)) {
    const property = factory.createIdentifier(node.propertyName.text);
    return factory.updateBindingElement(node, node.dotDotDotToken, property, node.name, node.initializer);
  }
  return node;
}

/** A bare `let x` must replace an earlier cell's x, and only an assignment does. */
function initialised(node: TS.Node, original: TS.Node): TS.Node {
  if (!ts.isVariableDeclaration(node) || node.initializer || !isInCell(original)) return node;
  const statement = original.parent.parent;
  if (!ts.isVariableStatement(statement) || !ts.isSourceFile(statement.parent)) return node;
  return factory.updateVariableDeclaration(node, node.name, undefined, node.type, factory.createVoidZero());
}

/** Records the line of a top-level statement, for an error that has no stack. In a block, it is no cell's value. */
function marker(statement: TS.Statement): TS.Statement[] {
  const isDirective = ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
  if (isDirective || ts.isExportDeclaration(statement) || !isInCell(statement)) return [];
  return [factory.createBlock([factory.createExpressionStatement(call("reach", lineOf(statement)))])];
}

export function rewrite(checker: TS.TypeChecker): TS.TransformerFactory<TS.SourceFile> {
  return (context) => (file) => {
    const visit = (original: TS.Node): TS.Node => {
      const node = ts.visitEachChild(original, visit, context);
      return initialised(withEarlierNames(guarded(node, original), original, checker), original);
    };
    return ts.visitEachChild(file, (node) => [...marker(node as TS.Statement), visit(node)], context);
  };
}
