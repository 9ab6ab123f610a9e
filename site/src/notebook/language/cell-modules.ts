// Turns cells into modules. Each gets a first line that exports what it declares, and imports every other name from the
// nearest cell above that declares it. So cells share their variables, and any cell may declare a name again.
import type TS from "typescript";
import type { Compiler } from "./compiler-options.ts";
import type { CellInNotebook, Files } from "./types.ts";

export const EDITED_FILE = "/edited.ts";

interface Declared {
  name: string;
  file: string;
  /** Declared with `let` or `var`, so that other cells may assign to it. */
  assignable: boolean;
}

const isNamedDeclaration = (ts: Compiler, node: TS.Node): node is TS.DeclarationStatement =>
  ts.isFunctionDeclaration(node) ||
  ts.isClassDeclaration(node) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isTypeAliasDeclaration(node) ||
  ts.isEnumDeclaration(node) ||
  ts.isModuleDeclaration(node);

function declaredIn(ts: Compiler, file: string, source: string): Declared[] {
  const declared = new Map<string, Declared>();
  function add(binding: TS.Node | undefined, assignable = false): void {
    if (!binding) return;
    if (ts.isIdentifier(binding) && binding.text) declared.set(binding.text, { name: binding.text, file, assignable });
    if (!ts.isObjectBindingPattern(binding) && !ts.isArrayBindingPattern(binding)) return;
    for (const element of binding.elements) if (ts.isBindingElement(element)) add(element.name, assignable);
  }
  function visit(node: TS.Node, inBlock: boolean): void {
    if (ts.isVariableDeclarationList(node)) {
      if (inBlock && node.flags & ts.NodeFlags.BlockScoped) return;
      for (const { name } of node.declarations) add(name, !(node.flags & ts.NodeFlags.Const));
    } else if (ts.isImportDeclaration(node)) {
      const { name, namedBindings } = node.importClause ?? {};
      add(name);
      if (namedBindings && ts.isNamespaceImport(namedBindings)) add(namedBindings.name);
      else namedBindings?.elements.forEach((element) => add(element.name));
    } else if (isNamedDeclaration(ts, node)) {
      if (!inBlock) add(node.name);
    } else if (!ts.isExpression(node)) {
      ts.forEachChild(node, (child) => visit(child, inBlock || !ts.isVariableStatement(node)));
    }
  }
  for (const statement of ts.createSourceFile(file, source, ts.ScriptTarget.Latest).statements) visit(statement, false);
  return [...declared.values()];
}

/** Of two visible declarations of a name, the later counts. */
function importsOf(visible: Declared[], declared: Declared[]): string {
  const shared = new Map(visible.map((declaration) => [declaration.name, declaration]));
  for (const { name } of declared) shared.delete(name);
  const imports = [...shared.values()].map(({ name, file, assignable }) => {
    const module = JSON.stringify(file.replace(/\.ts$/, ""));
    return assignable ? `declare let ${name}: typeof import(${module}).${name};` : `import { ${name} } from ${module};`;
  });
  return `${imports.join(" ")}\n`;
}

const exportsOf = (declared: Declared[]): string => `export { ${declared.map(({ name }) => name).join(", ")} };`;

/** `offset` is where the cell's source starts in EDITED_FILE. */
export function modulesOf(ts: Compiler, { source, others, above }: CellInNotebook): { files: Files; offset: number } {
  const files: Files = {};
  const declaredByCell: Declared[][] = [];
  others.forEach((other, index) => {
    const file = `/cell-${index}.ts`;
    const declared = declaredIn(ts, file, other);
    files[file] = exportsOf(declared) + importsOf(declaredByCell.flat(), declared) + other;
    declaredByCell.push(declared);
  });
  // A cell below may have been run already, so its names count where none above has them.
  const visible = [...declaredByCell.slice(above).reverse(), ...declaredByCell.slice(0, above)].flat();
  const prefix = importsOf(visible, declaredIn(ts, EDITED_FILE, source));
  files[EDITED_FILE] = prefix + source;
  return { files, offset: prefix.length };
}
