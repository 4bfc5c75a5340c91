// Imports a name from a module, unless the file does. The options are module, and name or default.
import * as ts from "typescript";
import { defineTransformer } from "tsast";

const { factory } = ts;

function imports({ importClause: clause }: ts.ImportDeclaration, name: string): boolean {
  const bindings = clause?.namedBindings;
  return [clause, ...(bindings && ts.isNamedImports(bindings) ? bindings.elements : [bindings])].some((binding) => binding?.name?.text === name);
}

function belongsAtTheTop(statement: ts.Statement): boolean {
  return ts.isImportDeclaration(statement) || (ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression));
}

export default defineTransformer<{ module?: string; name?: string; default?: string }>({
  create({ options: { module, name, default: defaultName } }) {
    if (!module) throw new Error("name the module, as in --option module=node:fs --option name=readFile");
    const local = name ?? defaultName;
    const named = name ? factory.createNamedImports([factory.createImportSpecifier(false, undefined, factory.createIdentifier(name))]) : undefined;
    const clause = local ? factory.createImportClause(undefined, defaultName ? factory.createIdentifier(defaultName) : undefined, named) : undefined;
    const added = factory.createImportDeclaration(undefined, clause, factory.createStringLiteral(module));

    return () => (file) => {
      const present = file.statements.filter(ts.isImportDeclaration);
      if (present.some((other) => (local ? imports(other, local) : (other.moduleSpecifier as ts.StringLiteral).text === module))) return file;
      const statements = [...file.statements];
      const first = statements.findIndex((statement) => !belongsAtTheTop(statement));
      statements.splice(first < 0 ? statements.length : first, 0, added);
      return factory.updateSourceFile(file, statements);
    };
  },
});
