// What one cell does with the notebook's shared variables, as far as its text shows. It errs towards too much.
import type { AnyNode, CallExpression, Pattern } from "acorn";
import { fullAncestor } from "acorn-walk";
import { aliasesOf, mentionsIn, originOf, type Around } from "./aliases.ts";
import { namesDeclaredBy, namesIn, parseCell, withoutExport } from "./syntax.ts";

export interface Effects {
  uses: Set<string>;
  /** May include `ARGUMENT`. */
  changes: Set<string>;
}

export interface Facts extends Effects {
  declares: Set<string>;
  imports: Set<string>;
  readsFiles: boolean;
  /** What the cell's functions do when they are called, which may be from another cell. */
  deferred: Effects;
  /** Pairs of a variable and one that it may be, or may hold. */
  holds: [holder: string, held: string][];
}

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

/** Methods that leave their object as it was. Any other is taken to change it. */
const READING_METHODS = words(`at concat entries every filter find findIndex findLast findLastIndex flat flatMap forEach
  get has includes indexOf join keys map reduce slice some toReversed toSorted toSpliced values with toString toFixed
  toPrecision toLocaleString split trim startsWith endsWith padStart padEnd repeat replace replaceAll match
  arcs arcsFrom arcsInto edge edges name`);
/** Library functions that are called only for what they display. */
const DISPLAYING = words("show check claim");

const noEffects = (): Effects => ({ uses: new Set(), changes: new Set() });

/** The expressions whose values a call may change. The body of one of the reader's functions speaks for itself. */
function changedByCall({ callee, arguments: given }: CallExpression, around: Around, library: Set<string>): AnyNode[] {
  if (callee.type === "Identifier") {
    const parent = around.slice(0, -1).findLast(({ type }) => type !== "AwaitExpression");
    const isForEffect = parent?.type === "ExpressionStatement" && !DISPLAYING.has(callee.name);
    return library.has(callee.name) && isForEffect ? given : [];
  }
  if (callee.type !== "MemberExpression") return [];
  const method = !callee.computed && callee.property.type === "Identifier" ? callee.property.name : "";
  if (READING_METHODS.has(method)) return [];
  const isBuiltIn = callee.object.type === "Identifier" && ["Object", "Reflect"].includes(callee.object.name);
  return isBuiltIn ? given.slice(0, 1) : [callee.object];
}

function changedBy(node: AnyNode, around: Around, library: Set<string>): string[] {
  const aliases = (value: AnyNode): string[] => aliasesOf(value, around, library);
  if (node.type === "CallExpression") return changedByCall(node, around, library).flatMap(aliases);
  const isUpdate = node.type === "UpdateExpression" || (node.type === "UnaryExpression" && node.operator === "delete");
  const target = node.type === "AssignmentExpression" ? node.left : isUpdate ? node.argument : undefined;
  if (!target) return [];
  if (target.type === "Identifier") return originOf(target.name, around) ? [] : [target.name];
  return aliases(target);
}

function heldBy(node: AnyNode, around: Around, library: Set<string>): Facts["holds"] {
  const pairs = (holders: string[], ...values: (AnyNode | null | undefined)[]): Facts["holds"] =>
    holders.flatMap((holder) =>
      values.flatMap((value) => aliasesOf(value, around, library)).map((held): [string, string] => [holder, held]),
    );
  const shared = (pattern: Pattern): string[] => namesIn(pattern).filter((name) => !originOf(name, around));
  if (node.type === "VariableDeclarator") return pairs(shared(node.id), node.init);
  if (node.type === "FunctionDeclaration" && node.id) return pairs(shared(node.id), node);
  if (node.type === "AssignmentExpression") return pairs(changedBy(node, around, library), node.right);
  if (node.type === "CallExpression" && node.callee.type === "MemberExpression")
    return pairs(changedBy(node, around, library), ...node.arguments);
  return [];
}

function readFacts(source: string, importedAbove: Set<string>): Facts {
  const { program } = parseCell(source);
  const importing = program.body.filter((statement) => statement.type === "ImportDeclaration");
  const imports = new Set(importing.flatMap(namesDeclaredBy));
  const declares = new Set(program.body.map(withoutExport).flatMap(namesDeclaredBy));
  const library = new Set([...imports, ...[...importedAbove].filter((name) => !declares.has(name))]);
  const readsFiles = importing.some(({ source }) => /^(node:)?fs\b/.test(String(source.value)));
  const facts: Facts = { ...noEffects(), declares, imports, readsFiles, deferred: noEffects(), holds: [] };
  facts.uses = new Set(mentionsIn(program));
  fullAncestor(program, (node, _, around) => {
    const isDeferred = around.some((outer) => "params" in outer || outer.type === "ClassBody");
    for (const name of changedBy(node, around, library)) {
      facts.changes.add(name);
      if (isDeferred) facts.deferred.changes.add(name);
    }
    if (isDeferred && node.type === "Identifier" && !originOf(node.name, around)) facts.deferred.uses.add(node.name);
    facts.holds.push(...heldBy(node, around, library));
  });
  return facts;
}

/** A cell that does not parse still declares things: running it shows the error where it is. */
export function factsOf(source: string, importedAbove: Set<string>): Facts {
  try {
    return readFacts(source, importedAbove);
  } catch {
    const imports = new Set(source.match(/(?<=^import\b[^;"']*)[\p{L}\w$]+/gmu));
    const declared = source.match(/(?<=^(?:const|let|var|class|(?:async )?function)\s+)[\p{L}\w$]+/gmu) ?? [];
    const declares = new Set([...imports, ...declared]);
    return { ...noEffects(), declares, imports, readsFiles: false, deferred: noEffects(), holds: [] };
  }
}
