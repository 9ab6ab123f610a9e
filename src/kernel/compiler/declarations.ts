// The types of the earlier cells' variables are kept as the text of a .d.ts file. This picks names out of it.
import type TS from "typescript";
import { ts, tslab } from "./tslab.js";

function importedNames({ importClause }: TS.ImportDeclaration): string[] {
  const bindings = importClause?.namedBindings;
  const named = bindings && ts.isNamedImports(bindings) ? bindings.elements : [bindings];
  return [importClause, ...named].flatMap((part) => part?.name?.text ?? []);
}

/** The declarations of the names that pass the test. */
export function declarationsOf(text: string, wanted: (name: string) => boolean): string {
  const file = ts.createSourceFile("cells.d.ts", text, ts.ScriptTarget.Latest, true);
  const pick = (statement: TS.Statement): TS.Statement[] => {
    if (ts.isVariableStatement(statement)) {
      const { declarationList: list, modifiers } = statement;
      const kept = list.declarations.filter(({ name }) => wanted(name.getText()));
      const shorter = ts.factory.updateVariableDeclarationList(list, kept);
      return kept.length > 0 ? [ts.factory.updateVariableStatement(statement, modifiers, shorter)] : [];
    }
    if (ts.isImportDeclaration(statement)) {
      const kept = importedNames(statement).filter(wanted);
      if (kept.length > 0) tslab.keepNamesInImport(statement, new Set(kept));
      return kept.length > 0 ? [statement] : [];
    }
    const { name } = statement as TS.DeclarationStatement;
    return name && wanted(name.text) ? [statement] : [];
  };
  return ts.createPrinter().printFile(ts.factory.updateSourceFile(file, file.statements.flatMap(pick)));
}
